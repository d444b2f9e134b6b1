import type { FluxModel } from "../flux/model.ts";
import { fluxModelOf } from "../flux/select.ts";
import { latitudeAtRange, rangeAtAltitude } from "../geometry/boresight.ts";
import { indexAtOrBelow } from "../numerics/search.ts";
import { type BinRange, binCountOf, spanOfBins } from "../predict/bin-edges.ts";
import { overlapAltitudes } from "../predict/overview.ts";
import { mostSwingDb, mostTurnDeg } from "../predict/segments.ts";
import { withFewestBins } from "../predict/totals.ts";
import { buildRadar, type Radar, snrPerM2 } from "../radar/radar.ts";
import type { Scenario } from "../scenario/types.ts";
import { toDb } from "../units.ts";

// A Worker's clock stands still while it computes, so work is estimated from counts. A unit is about a microsecond
// on the machine of docs/performance.md, and `npm run bench` times the costliest requests that these admit.

/** Under half of the 10 ms that a request may take, which leaves room for a slower machine and for collecting garbage. */
export const WORK_BUDGET = 4400;

const COST = {
  /** Routing, checking, the overview, and writing out all but the bins. */
  request: 400,
  /** Setting up one prediction. */
  prediction: 80,
  bistaticContour: 130,
  /** Computing one bin and writing it out. */
  bin: 1.95,
  gridPlane: 0.25,
  gridPlanePerPoint: 0.037,
  segment: { "catalog-2018": 5.5, ordem96: 35, table: 6.5 },
  segmentPerTableSize: 0.08,
  segmentPerRootThreshold: 0.03,
  curvePerRootThreshold: 8,
  /** Parsing, checking and echoing one number of a table. */
  tableNumber: 0.19,
} as const;

/** A table too large to read within this share of the budget is still read: the limits on its size bound that cost. */
const MOST_READING: number = 0.6 * WORK_BUDGET;
/** The most that the gain product moves along an overlap: up from the edge, and down again. */
const BISTATIC_SWING_DB = 12;

/** What any request for this scenario costs before its first prediction. */
export function requestWork({ flux, detection }: Scenario): number {
  const tableNumbers = flux.model === "table" ? flux.values.length * (flux.sizesM.length + 2) : 0;
  return (
    COST.request +
    Math.min(COST.tableNumber * tableNumbers, MOST_READING) +
    COST.curvePerRootThreshold * 10 ** (detection.thresholdDb / 20)
  );
}

export function gridWorkPerBin({ area }: Scenario): number {
  return area.method === "grid"
    ? (area.cylinders + 1) * (COST.gridPlane + COST.gridPlanePerPoint * area.gridPoints)
    : 0;
}

function segmentCount(radar: Radar, model: FluxModel, bins: BinRange): number {
  const overlap = overlapAltitudes(radar);
  if (overlap === null) return 0;
  const span = spanOfBins(radar.scenario.altitude, bins);
  const fromKm = Math.max(span.fromKm, overlap.fromKm, model.fromKm[0]);
  const toKm = Math.min(span.toKm, overlap.toKm, model.toKm[model.toKm.length - 1]);
  if (toKm <= fromKm) return 0;
  const { boresight, coaxial } = radar.beams;
  const nearKm = rangeAtAltitude(boresight, fromKm);
  const farKm = rangeAtAltitude(boresight, toKm);
  const layers = indexAtOrBelow(model.fromKm, toKm) - indexAtOrBelow(model.fromKm, fromKm) + 1;
  const swingDb = Math.abs(toDb(snrPerM2(radar, nearKm) / snrPerM2(radar, farKm))) + (coaxial ? 0 : BISTATIC_SWING_DB);
  const latitudesDeg = [nearKm, (nearKm + farKm) / 2, farKm].map((km: number): number =>
    latitudeAtRange(boresight, km),
  );
  const turnDeg = Math.abs(latitudesDeg[1] - latitudesDeg[0]) + Math.abs(latitudesDeg[2] - latitudesDeg[1]);
  const turns = radar.scenario.flux.model === "table" ? 0 : turnDeg / Math.min(...latitudesDeg.map(mostTurnDeg));
  // Halving leaves segments about two thirds as long as they might be.
  const cuts = 1.5 * Math.max(swingDb / mostSwingDb(radar), turns);
  return Math.max(layers, cuts) + Math.min(layers, cuts) / 2;
}

/** The work of predicting any range of a scenario's bins. */
export function predictionWork(scenario: Scenario): (bins: BinRange) => number {
  const radar = buildRadar(scenario);
  const model = fluxModelOf(scenario.flux);
  const bistatic = radar.beams.coaxial ? 0 : 1;
  const perBin = COST.bin + gridWorkPerBin(scenario);
  const perSegment =
    COST.segment[scenario.flux.model] +
    COST.segmentPerTableSize * model.sizesM.length +
    COST.segmentPerRootThreshold * Math.sqrt(radar.threshold);
  return (bins: BinRange): number =>
    COST.prediction +
    bistatic * COST.bistaticContour +
    perBin * (bins.end - bins.first) +
    perSegment * segmentCount(radar, model, bins);
}

export function wholeWork(scenario: Scenario): number {
  return predictionWork(scenario)({ first: 0, end: binCountOf(scenario.altitude) });
}

/** The work of `predictTotals`. */
export function trialWork(scenario: Scenario): number {
  return wholeWork(withFewestBins(scenario));
}
