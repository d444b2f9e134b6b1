import {
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from "chart.js";
import { find } from "../lib/dom.ts";
import { type DataTable, tableOfSpec } from "./data-table.ts";
import { connectDataTable, connectPngButton } from "./figure.ts";
import { guidesPlugin } from "./guides.ts";
import { chartOptions, datasetOf } from "./options.ts";
import { type Picture, PNG_SCALE, PNG_SIZE_PX } from "./png.ts";
import type { ChartSpec, Guide, Point } from "./spec.ts";
import { currentTheme, onThemeChange } from "./theme.ts";

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale, Filler, Legend, Tooltip);

export interface FigureChart {
  /** Redraws in place, at once. The data table is made from the spec, unless `table` gives another. */
  show(spec: ChartSpec, table?: () => DataTable): void;
}

type LineChart = Chart<"line", Point[]>;

const BLANK: ChartSpec = { x: { title: "" }, y: { title: "" }, series: [] };

function draw(chart: LineChart, spec: ChartSpec): void {
  const theme = currentTheme();
  const { datasets } = chart.data;
  datasets.length = Math.min(datasets.length, spec.series.length);
  // Chart.js keeps a dataset's elements for as long as the dataset is the same object.
  for (const i of spec.series.keys()) datasets[i] = Object.assign(datasets[i] ?? {}, datasetOf(spec, i, theme));
  chart.options = chartOptions(spec, theme);
  chart.update();
}

function newChart(canvas: HTMLCanvasElement, spec: () => ChartSpec, fixedScale?: number): LineChart {
  const theme = currentTheme();
  const sizing = fixedScale === undefined ? {} : { responsive: false, devicePixelRatio: fixedScale };
  return new Chart<"line", Point[]>(canvas, {
    type: "line",
    data: { datasets: Array.from(spec().series.keys(), (i: number) => datasetOf(spec(), i, theme)) },
    options: { ...chartOptions(spec(), theme), ...sizing },
    plugins: [guidesPlugin((): readonly Guide[] => spec().guides ?? [])],
  });
}

async function pictureOf(spec: ChartSpec): Promise<Picture> {
  const canvas = document.createElement("canvas");
  canvas.width = PNG_SIZE_PX.widthPx;
  canvas.height = PNG_SIZE_PX.heightPx;
  const chart = newChart(canvas, (): ChartSpec => spec, PNG_SCALE);
  const image = await createImageBitmap(canvas);
  chart.destroy();
  return { image, ...PNG_SIZE_PX };
}

/** Brings a Figure.astro to life: its canvas, its data table and its PNG button. */
export function createChart(figure: HTMLElement): FigureChart {
  let chart: LineChart | undefined;
  let spec: ChartSpec = BLANK;
  let ownTable: (() => DataTable) | undefined;
  const refreshTable = connectDataTable(figure, (): DataTable => ownTable?.() ?? tableOfSpec(spec));
  connectPngButton(figure, (): Promise<Picture> => pictureOf(spec));
  onThemeChange((): void => chart && draw(chart, spec));
  return {
    show(next: ChartSpec, table?: () => DataTable): void {
      spec = next;
      ownTable = table;
      if (chart) draw(chart, spec);
      else chart = newChart(find<HTMLCanvasElement>("canvas", figure), (): ChartSpec => spec);
      refreshTable();
    },
  };
}
