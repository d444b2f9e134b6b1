import type { Result } from "../../core/index.ts";
import { bruteForce } from "./brute-force.ts";

/** Relative, unless the name ends in Db. */
export const TOLERANCES = {
  area: 1e-3,
  binArea: 1e-3,
  minimumRcsDb: 0.01,
  minimumSize: 1e-3,
  binPeakGainDb: 0.01,
  binMinimumSize: 1e-3,
  rate: 5e-3,
  binRate: 5e-3,
  cumulativeDetections: 5e-3,
  cumulativeCrossings: 5e-3,
} as const;

export type Quantity = keyof typeof TOLERANCES;
export type Errors = Record<Quantity, number>;
export const QUANTITIES = Object.keys(TOLERANCES) as Quantity[];

/** One detection in a hundred million years. Far down the tail of P_D, errors are measured against this instead. */
const NO_RATE_PER_HOUR = 1e-12;
/** The error in a bin that holds less than this share of the total is measured against that share. */
const LEAST_SHARE = 1e-4;

function difference(actual: number | null, expected: number | null): number {
  if (actual === null || expected === null) return actual === expected ? 0 : Number.POSITIVE_INFINITY;
  return Math.abs(actual - expected);
}

function relative(actual: number | null, expected: number | null, least = Number.MIN_VALUE): number {
  return difference(actual, expected) / Math.max(expected ?? 0, least);
}

/** The worst disagreement in each quantity between a result and the brute-force reference. */
export function errorsOf(result: Result, panels?: number): Errors {
  const sizesMm = result.cumulative.map(({ sizeMm }): number => sizeMm);
  const expected = bruteForce(result.scenario, sizesMm, panels);
  const leastBinRate = Math.max(NO_RATE_PER_HOUR, LEAST_SHARE * (expected.detectionsPerHour ?? 0));
  const worstBin = (key: keyof (typeof expected.bins)[number], error: typeof difference): number =>
    Math.max(...expected.bins.map((bin, i): number => error(result.bins[i][key], bin[key])));
  const worstSize = (key: "detectionsPerHour" | "crossingsPerHour"): number =>
    Math.max(
      0,
      ...expected.cumulative.map((point): number =>
        relative(result.cumulative[sizesMm.indexOf(point.sizeMm)][key], point[key], NO_RATE_PER_HOUR),
      ),
    );
  return {
    area: relative(result.areaKm2, expected.areaKm2),
    binArea: worstBin("areaKm2", relative),
    minimumRcsDb: difference(result.minimumRcsDbsm, expected.minimumRcsDbsm),
    minimumSize: relative(result.minimumSizeMm, expected.minimumSizeMm),
    binPeakGainDb: worstBin("peakGainDb", difference),
    binMinimumSize: worstBin("minimumSizeMm", relative),
    rate: relative(result.detectionsPerHour, expected.detectionsPerHour, NO_RATE_PER_HOUR),
    binRate: worstBin("detectionsPerHour", (actual, wanted): number => relative(actual, wanted, leastBinRate)),
    cumulativeDetections: worstSize("detectionsPerHour"),
    cumulativeCrossings: worstSize("crossingsPerHour"),
  };
}
