import { hermite } from "../numerics/pchip.ts";
import { poissonAverage, poissonProbability, poissonReach } from "../numerics/special.ts";

// With threshold T and signal-to-noise ratio S, both linear, an echo is declared with probability
// Q = Σₖ Poisson(k; S) · Σ_{j ≤ k+1} Poisson(j; T): a noncentral χ² with four degrees of freedom.
// Noise alone gives Q₀, the terms j = 0 and 1. Times the flux of dust that floor would swamp the count, so the
// probability of detection is P_D = (Q − Q₀)/(1 − Q₀). Leaving those two terms out gives it with no cancellation.

interface Mixture {
  /** By k: what P_D averages, and what its derivative in S averages. */
  readonly weights: Float64Array;
  readonly steps: Float64Array;
}

function mixtureFor(threshold: number): Mixture {
  const steps = new Float64Array(Math.ceil(threshold) + poissonReach(threshold));
  const weights = new Float64Array(steps.length);
  let total = 0;
  for (let k = Math.max(Math.floor(threshold) - 3 * poissonReach(threshold), 0); k < steps.length; k++) {
    weights[k] = total;
    steps[k] = k === steps.length - 1 ? 0 : poissonProbability(k + 2, threshold);
    total += steps[k];
  }
  return {
    weights: weights.map((weight: number): number => weight / total),
    steps: steps.map((step: number): number => step / total),
  };
}

/** Exact, and O(T) a call. */
export function probabilityOfDetection(snr: number, threshold: number): number {
  return threshold === 0 ? 1 : poissonAverage(mixtureFor(threshold).weights, snr);
}

/** P_D for one threshold, tabulated against the echo's amplitude √S: there its rise is equally wide for any T. */
export interface DetectionCurve {
  readonly threshold: number;
  /** P_D is taken as 0 below the first, and 1 from the last. */
  readonly firstAmplitude: number;
  readonly lastAmplitude: number;
  /** Four numbers a cell: the values at its two ends, then their slopes. */
  readonly cells: Float64Array;
}

const CELLS_PER_AMPLITUDE = 16;
const KEPT_CURVES = 8;
const curves: Map<number, DetectionCurve> = new Map();

export function detectionCurve(threshold: number): DetectionCurve {
  const kept = curves.get(threshold);
  if (kept !== undefined) return kept;
  if (curves.size >= KEPT_CURVES) curves.clear();
  const curve = tabulate(threshold);
  curves.set(threshold, curve);
  return curve;
}

function tabulate(threshold: number): DetectionCurve {
  const { weights, steps } = mixtureFor(threshold);
  const firstAmplitude = Math.max(Math.floor(Math.sqrt(threshold)) - 8, 0);
  const lastAmplitude = Math.ceil(Math.sqrt(threshold)) + 5;
  const count = (lastAmplitude - firstAmplitude) * CELLS_PER_AMPLITUDE;
  const cells = new Float64Array(4 * count);
  for (let node = 0; node <= count; node++) {
    const a = firstAmplitude + node / CELLS_PER_AMPLITUDE;
    const value = poissonAverage(weights, a * a);
    const slope = 2 * a * poissonAverage(steps, a * a);
    const store = (cell: number, end: number): void => {
      // Below the noise P_D is proportional to S, and the cells hold P_D/S to keep their relative accuracy.
      const faint = firstAmplitude + cell / CELLS_PER_AMPLITUDE < 1;
      const ratio = a === 0 ? steps[0] : value / (a * a);
      const ratioSlope = a === 0 ? 0 : slope / (a * a) - (2 * ratio) / a;
      cells[4 * cell + end] = faint ? ratio : value;
      cells[4 * cell + 2 + end] = (faint ? ratioSlope : slope) / CELLS_PER_AMPLITUDE;
    };
    if (node < count) store(node, 0);
    if (node > 0) store(node - 1, 1);
  }
  return { threshold, firstAmplitude, lastAmplitude, cells };
}

export function detectionAt(curve: DetectionCurve, amplitude: number): number {
  if (amplitude <= curve.firstAmplitude) return 0;
  if (amplitude >= curve.lastAmplitude) return 1;
  const position = (amplitude - curve.firstAmplitude) * CELLS_PER_AMPLITUDE;
  const cell = position | 0;
  const { cells } = curve;
  const i = 4 * cell;
  const value = hermite(position - cell, cells[i], cells[i + 1], cells[i + 2], cells[i + 3]);
  return amplitude < 1 ? value * amplitude * amplitude : value;
}
