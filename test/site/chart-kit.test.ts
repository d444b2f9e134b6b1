import { expect, test } from "vitest";
import { tableOfSpec } from "../../site/src/charts/data-table.ts";
import { type Axis, drawablePoints } from "../../site/src/charts/spec.ts";
import { linearTicks, logTicks, tickLabels } from "../../site/src/charts/ticks.ts";
import { fileNameOf } from "../../site/src/lib/download.ts";
import { formatArea, formatRate, formatSigned, formatSize } from "../../site/src/lib/format.ts";

const LINEAR: Axis = { title: "Altitude (km)" };
const LOG: Axis = { title: "Rate", scale: "log" };
const pointsOf = (...pairs: [number, number | null][]) => pairs.map(([x, y]) => ({ x, y }));

test.each([
  [0.5, 50, 10, [0.5, 1, 2, 5, 10, 20, 50]],
  [0.02, 3000, 6, [0.1, 1, 10, 100, 1000]],
  [1e-9, 1e3, 4, [1e-9, 1e-6, 1e-3, 1, 1e3]],
  [5.1, 5.9, 6, [5.2, 5.4, 5.6, 5.8]],
  [2, 2, 6, [2]],
])("a log axis from %f to %f with room for %i labels has round ticks", (min, max, most, ticks) => {
  expect(logTicks(min, max, most)).toEqual(ticks);
});

test("a linear axis has round ticks, wherever its data end", () => {
  expect(linearTicks(402.5, 1997.5, 6)).toEqual([500, 1000, 1500]);
  expect(linearTicks(-0.3, 0.1, 6)).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
});

test("an axis keeps to one notation", () => {
  expect(tickLabels([0.001, 1, 100_000])).toEqual(["0.001", "1", "100\u202f000"]);
  expect(tickLabels([2e-5, 0.01, 10])).toEqual(["2×10⁻⁵", "10⁻²", "10¹"]);
});

test("a zero leaves a gap on a log axis, and stays in the data table", () => {
  const points = pointsOf([400, 0], [500, 2]);
  expect(drawablePoints(points, LINEAR, LOG)).toEqual(pointsOf([400, null], [500, 2]));
  expect(drawablePoints(points, LINEAR, LINEAR)).toEqual(points);
  const series = [
    { label: "A", points },
    { label: "B", points: pointsOf([450, 1]) },
  ];
  expect(tableOfSpec({ x: LINEAR, y: LOG, series })).toEqual({
    columns: ["Altitude (km)", "A: Rate", "B: Rate"],
    rows: [
      ["400", "0", "—"],
      ["450", "—", "1.00"],
      ["500", "2.00", "—"],
    ],
  });
});

test("an outline's table keeps both values at one x", () => {
  const series = [{ label: "Beam", points: pointsOf([0, 1], [0, -1]) }];
  expect(tableOfSpec({ x: LINEAR, y: LINEAR, series }).rows).toEqual([
    ["Beam", "0", "1.00"],
    ["Beam", "0", "−1.00"],
  ]);
});

test("figures have the digits that they deserve", () => {
  expect([formatSize(5.4), formatArea(14_207.37), formatRate(0.0987), formatRate(null)]).toEqual([
    "5.40",
    "14\u202f200",
    "0.099",
    "—",
  ]);
  expect([7.4, -1.1, -0.04].map((value) => formatSigned(value, 1))).toEqual(["+7.4", "−1.1", "0.0"]);
});

test("a file name keeps only a title's words", () => {
  expect(fileNameOf('=../<b>"Tromsø" 2', "png")).toBe("b-tromsø-2.png");
  expect(fileNameOf("///", "csv")).toBe("beampark.csv");
});
