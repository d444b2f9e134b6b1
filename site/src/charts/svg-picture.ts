import { type Picture, PNG_SCALE } from "./png.ts";

const TEXT_ALIGNS: Readonly<Record<string, CanvasTextAlign>> = { middle: "center", end: "right" };

function outlineOf(shape: Element): Path2D {
  const number = (name: string): number => Number(shape.getAttribute(name));
  const path = new Path2D(shape.getAttribute("d") ?? undefined);
  if (shape.tagName === "rect") path.rect(number("x"), number("y"), number("width"), number("height"));
  if (shape.tagName === "circle") path.arc(number("cx"), number("cy"), number("r"), 0, 2 * Math.PI);
  return path;
}

function paintText(context: CanvasRenderingContext2D, text: SVGTextElement, style: CSSStyleDeclaration): void {
  const matrix = text.transform.baseVal.consolidate()?.matrix;
  if (matrix) context.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  context.textAlign = TEXT_ALIGNS[style.textAnchor] ?? "left";
  context.fillText(text.textContent.trim(), Number(text.getAttribute("x")), Number(text.getAttribute("y")));
}

function paintShape(context: CanvasRenderingContext2D, shape: Element, style: CSSStyleDeclaration): void {
  const outline = outlineOf(shape);
  if (style.fill !== "none") context.fill(outline);
  if (style.stroke === "none") return;
  context.strokeStyle = style.stroke;
  context.lineWidth = Number.parseFloat(style.strokeWidth);
  context.stroke(outline);
}

/**
 * Repaints an SVG's rectangles, circles, paths and text on a canvas. Loaded as an image it would lose the page's
 * styles and font, and the content security policy would refuse it.
 */
export function pictureOfSvg(svg: SVGSVGElement): Picture {
  const { width: widthPx, height: heightPx } = svg.viewBox.baseVal;
  const image = document.createElement("canvas");
  image.width = widthPx * PNG_SCALE;
  image.height = heightPx * PNG_SCALE;
  const context = image.getContext("2d");
  if (context === null) throw new Error("This browser cannot draw on a canvas.");
  context.scale(PNG_SCALE, PNG_SCALE);
  for (const shape of svg.querySelectorAll("rect, circle, path, text")) {
    const style = getComputedStyle(shape);
    context.save();
    context.globalAlpha = Number(style.opacity);
    context.fillStyle = style.fill;
    if (shape instanceof SVGTextElement) paintText(context, shape, style);
    else paintShape(context, shape, style);
    context.restore();
  }
  return { image, widthPx, heightPx };
}
