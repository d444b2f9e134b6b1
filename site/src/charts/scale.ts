/** From a value to a position in a drawing. */
export type ToPixel = (value: number) => number;
export type Extent = readonly [from: number, to: number];

/** Positions are rounded to a tenth of a pixel, which keeps an SVG's text short. */
export function linearScale([from, to]: Extent, [fromPx, toPx]: Extent): ToPixel {
  return (value: number): number => Math.round((fromPx + ((value - from) / (to - from)) * (toPx - fromPx)) * 10) / 10;
}

export function logScale([from, to]: Extent, pixels: Extent): ToPixel {
  const place = linearScale([Math.log(from), Math.log(to)], pixels);
  return (value: number): number => place(Math.log(value));
}
