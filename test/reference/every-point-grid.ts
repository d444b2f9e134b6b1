import type { Scenario } from "../../core/index.ts";
import { FIRST_NULL } from "./antenna.ts";
import { binSpansOf } from "./bins.ts";
import { axisPointAt, type Radar, radarOf, twoWayGain } from "./radar.ts";
import { evenly, sum } from "./search.ts";
import { EDGE_GAIN } from "./section.ts";
import { along } from "./vectors.ts";

/** The widest beams have no null, and their grid stops at this sine. */
const WIDEST_SINE = 0.95;

/** Column and row. Whole numbers keep the hull's turn test exact. */
type Cell = readonly [number, number];

function turnsLeft(a: Cell, b: Cell, c: Cell): boolean {
  return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
}

/** One side of the convex hull of sorted cells, by Andrew's monotone chain. */
function chainLength(cells: readonly Cell[]): number {
  const chain: Cell[] = [];
  for (const cell of cells) {
    while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], cell)) chain.pop();
    chain.push(cell);
  }
  return sum(chain.slice(1).map(([x, y], i): number => Math.hypot(x - chain[i][0], y - chain[i][1])));
}

function hullPerimeterKm(radar: Radar, rangeKm: number, points: number): number {
  const { positionKm, axis, ka } = radar.transmitter;
  const centreKm = along(positionKm, axis, rangeKm);
  const halfWidthKm = rangeKm * Math.tan(Math.asin(Math.min(FIRST_NULL / ka, WIDEST_SINE)));
  const offsetsKm = evenly(-halfWidthKm, halfWidthKm, points - 1);
  const inBeam: Cell[] = [];
  for (let column = 0; column < points; column++) {
    const columnKm = along(centreKm, radar.inPlane, offsetsKm[column]);
    for (let row = 0; row < points; row++) {
      if (twoWayGain(radar, along(columnKm, radar.outOfPlane, offsetsKm[row])) >= EDGE_GAIN) inBeam.push([column, row]);
    }
  }
  return ((chainLength(inBeam) + chainLength(inBeam.toReversed())) * 2 * halfWidthKm) / (points - 1);
}

/** Each bin's area by equations 2, 3 and 5 of Murray (2021) as written: every point of every plane is visited. */
export function everyPointGridAreaKm2(scenario: Scenario): number[] {
  if (scenario.area.method !== "grid") throw new Error(`Expected the grid method, but got ${scenario.area.method}.`);
  const { gridPoints, cylinders } = scenario.area;
  const radar = radarOf(scenario);
  return binSpansOf(scenario).map(({ fromKm, toKm }): number => {
    const [bottom, middle, top] = evenly(fromKm, toKm, 2).map((km) => axisPointAt(radar.transmitter, km));
    const rangesKm = evenly(bottom.rangeKm, top.rangeKm, cylinders);
    const perimetersKm = rangesKm.map((km): number => hullPerimeterKm(radar, km, gridPoints));
    const meansKm = perimetersKm.slice(1).map((km, i): number => (km + perimetersKm[i]) / 2);
    return ((sum(meansKm) * (top.rangeKm - bottom.rangeKm)) / cylinders) * middle.cosZenith;
  });
}
