import type { Chart, Plugin } from "chart.js";
import type { Guide } from "./spec.ts";
import { colourOf, currentTheme, tint } from "./theme.ts";

const LABEL_GAP_PX = 5;
const LABEL_LINE_PX = 14;

/** The guide's extent along its axis, or null if it lies off the plot. */
function pixelsOf(chart: Chart, { axis, value, to = value }: Guide): [low: number, high: number] | null {
  const scale = chart.scales[axis];
  if (Math.max(value, to) < scale.min || Math.min(value, to) > scale.max) return null;
  const [a, b] = [value, to].map((end: number): number =>
    scale.getPixelForValue(Math.min(Math.max(end, scale.min), scale.max)),
  );
  return [Math.min(a, b), Math.max(a, b)];
}

function drawGuide(chart: Chart, guide: Guide, row: number): void {
  const pixels = pixelsOf(chart, guide);
  if (pixels === null) return;
  const [low, high] = pixels;
  const { ctx: context, chartArea: area } = chart;
  const theme = currentTheme();
  const colour = colourOf(theme, guide.colour ?? "muted");
  const [left, top, right, bottom] =
    guide.axis === "x" ? [low, area.top, high, area.bottom] : [area.left, low, area.right, high];
  context.save();
  if (guide.to === undefined) {
    context.strokeStyle = colour;
    context.lineWidth = 1;
    context.setLineDash([4, 3]);
    context.beginPath();
    context.moveTo(left, top);
    context.lineTo(right, bottom);
    context.stroke();
  } else {
    context.fillStyle = tint(colour);
    context.fillRect(left, top, right - left, bottom - top);
  }
  context.font = `11px ${theme.font}`;
  context.fillStyle = theme.muted;
  context.textBaseline = "top";
  const widthPx = context.measureText(guide.label).width;
  const fitsRight = left + LABEL_GAP_PX + widthPx <= area.right;
  const x = fitsRight ? left + LABEL_GAP_PX : left - LABEL_GAP_PX - widthPx;
  const above = top - LABEL_LINE_PX >= area.top ? top - LABEL_LINE_PX : top + LABEL_GAP_PX;
  const level = bottom - top > LABEL_LINE_PX + LABEL_GAP_PX ? bottom - LABEL_LINE_PX : above;
  context.fillText(guide.label, x, guide.axis === "x" ? top + LABEL_GAP_PX + row * LABEL_LINE_PX : level);
  context.restore();
}

/** Draws guides under the data. Upright ones each get a row for their label, so that near ones stay legible. */
export function guidesPlugin(guides: () => readonly Guide[]): Plugin<"line"> {
  return {
    id: "guides",
    beforeDatasetsDraw(chart: Chart): void {
      let row = 0;
      for (const guide of guides()) drawGuide(chart, guide, guide.axis === "x" ? row++ : 0);
    },
  };
}
