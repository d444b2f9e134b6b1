import { predictResolved } from "../../../../core/predict/predict.ts";
import type { Bin, Result } from "../../../../core/predict/result.ts";

/** The bins that the altitude charts draw for one scenario. */
export interface Profile {
  readonly name: string;
  readonly place: number;
  readonly bins: readonly Bin[];
  /** True while slices are still arriving. */
  readonly isPartial?: boolean;
}

const FEWEST_BINS = 24;
const FINE_BINS = 120;
const FINEST_BIN_KM = 0.001;

const refined: WeakMap<Result, readonly Bin[]> = new WeakMap();

/** Beams that cross within a few bins would show as a dot, so their overlap is computed again in finer ones. */
export function binsToDraw(result: Result): readonly Bin[] {
  const {
    scenario,
    geometry: { overlap },
  } = result;
  const { altitude } = scenario;
  if (overlap === null || scenario.area.method !== "contour") return result.bins;
  const depthKm = overlap.toKm - overlap.fromKm;
  const spansAll = depthKm >= altitude.maxKm - altitude.minKm;
  if (spansAll || depthKm >= FEWEST_BINS * altitude.binKm) return result.bins;
  const minKm = Math.max(overlap.fromKm - depthKm / 10, altitude.minKm);
  const maxKm = Math.min(overlap.toKm + depthKm / 10, altitude.maxKm);
  const binKm = Math.max((maxKm - minKm) / FINE_BINS, FINEST_BIN_KM);
  const bins =
    refined.get(result) ?? predictResolved({ ...scenario, altitude: { ...altitude, minKm, maxKm, binKm } }).bins;
  refined.set(result, bins);
  return bins;
}
