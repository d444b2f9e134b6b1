function endSlope(nearWidth: number, farWidth: number, nearSecant: number, farSecant: number): number {
  const slope = nearSecant + ((nearSecant - farSecant) * nearWidth) / (nearWidth + farWidth);
  if (slope * nearSecant <= 0) return 0;
  return Math.abs(slope) > 3 * Math.abs(nearSecant) ? 3 * nearSecant : slope;
}

/** The monotone cubic of Fritsch and Butland through two or more points, with three-point end slopes. */
export function pchip(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const last = xs.length - 1;
  const widths = xs.slice(1).map((x, i): number => x - xs[i]);
  const secants = widths.map((width, i): number => (ys[i + 1] - ys[i]) / width);
  const slopes = xs.map((_, i): number => {
    if (last === 1) return secants[0];
    if (i === 0) return endSlope(widths[0], widths[1], secants[0], secants[1]);
    if (i === last) return endSlope(widths[i - 1], widths[i - 2], secants[i - 1], secants[i - 2]);
    if (secants[i - 1] * secants[i] <= 0) return 0;
    const [before, after] = [2 * widths[i] + widths[i - 1], widths[i] + 2 * widths[i - 1]];
    return (before + after) / (before / secants[i - 1] + after / secants[i]);
  });
  return (x: number): number => {
    let i = 0;
    while (i < last - 1 && x > xs[i + 1]) i++;
    const t = (x - xs[i]) / widths[i];
    const bend = (1 - t) * (slopes[i] - secants[i]) - t * (slopes[i + 1] - secants[i]);
    return ys[i] + widths[i] * t * (secants[i] + (1 - t) * bend);
  };
}
