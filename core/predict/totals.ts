import { fluxModelOf } from "../flux/select.ts";
import { buildRadar } from "../radar/radar.ts";
import type { Flux, Scenario } from "../scenario/types.ts";
import { binCountOf } from "./bin-edges.ts";
import { computeBins } from "./bins.ts";
import { totalsOfBins } from "./predict.ts";
import type { Result } from "./result.ts";

export type Totals = Pick<Result, "areaKm2" | "detectionsPerHour">;

/** The scenario with the fewest bins that give the same totals: one, if its method is `contour`. */
export function withFewestBins(scenario: Scenario): Scenario {
  const { altitude, area } = scenario;
  return area.method === "contour"
    ? { ...scenario, altitude: { ...altitude, binKm: Math.max(altitude.maxKm - altitude.minKm, altitude.binKm) } }
    : scenario;
}

/** A prediction's area and rate, for less work than the whole of it. */
export function predictTotals(scenario: Scenario): Totals {
  const coarse = withFewestBins(scenario);
  return totalsOfBins(
    computeBins(buildRadar(coarse), fluxModelOf(scenario.flux), { first: 0, end: binCountOf(coarse.altitude) }).bins,
  );
}

export interface ModelRate {
  readonly flux: Exclude<Flux, { model: "table" }>;
  readonly detectionsPerHour: number | null;
}

/**
 * The rate under each built-in flux model. ORDEM96 is for the scenario's year if it has one, else for the catalogue's.
 * A `grid` scenario is compared by `contour`, which it approximates, so that this is always quick.
 */
export function ratesByModel(scenario: Scenario): [catalog: ModelRate, ordem96: ModelRate] {
  const area = scenario.area.method === "grid" ? ({ method: "contour" } as const) : scenario.area;
  const rateUnder = (flux: ModelRate["flux"]): ModelRate => ({
    flux,
    detectionsPerHour: predictTotals({ ...scenario, area, flux }).detectionsPerHour,
  });
  return [
    rateUnder({ model: "catalog-2018" }),
    rateUnder(scenario.flux.model === "ordem96" ? scenario.flux : { model: "ordem96", year: 2018 }),
  ];
}
