import { indexAtOrBelow } from "./search.ts";

/**
 * Slopes at the first `count` knots that keep a cubic Hermite curve monotonic wherever the data are
 * (Fritsch and Butland, 1984), with the three-point ends that SciPy and MATLAB use. `count` is at least 2.
 */
export function pchipSlopes(x: ArrayLike<number>, y: ArrayLike<number>, count: number, slopes: Float64Array): void {
  const last = count - 1;
  const secant = (i: number): number => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  if (count === 2) {
    slopes.fill(secant(0), 0, 2);
    return;
  }
  for (let i = 1; i < last; i++) {
    const before = secant(i - 1);
    const after = secant(i);
    const weightBefore = 2 * (x[i + 1] - x[i]) + (x[i] - x[i - 1]);
    const weightAfter = x[i + 1] - x[i] + 2 * (x[i] - x[i - 1]);
    slopes[i] = before * after > 0 ? (weightBefore + weightAfter) / (weightBefore / before + weightAfter / after) : 0;
  }
  slopes[0] = endSlope(x[1] - x[0], x[2] - x[1], secant(0), secant(1));
  slopes[last] = endSlope(x[last] - x[last - 1], x[last - 1] - x[last - 2], secant(last - 1), secant(last - 2));
}

function endSlope(step: number, nextStep: number, secant: number, nextSecant: number): number {
  const slope = ((2 * step + nextStep) * secant - step * nextSecant) / (step + nextStep);
  if (Math.sign(slope) !== Math.sign(secant)) return 0;
  const overshoots = Math.sign(secant) !== Math.sign(nextSecant) && Math.abs(slope) > 3 * Math.abs(secant);
  return overshoots ? 3 * secant : slope;
}

/** The cubic through two values, at `t` from 0 to 1. The slopes are per unit of `t`. */
export function hermite(t: number, y0: number, y1: number, slope0: number, slope1: number): number {
  const rise = y1 - y0;
  return y0 + t * (slope0 + t * (3 * rise - 2 * slope0 - slope1 + t * (slope0 + slope1 - 2 * rise)));
}

/** The shape-preserving piecewise cubic through at least two points, `x` ascending. */
export function pchip(x: readonly number[], y: readonly number[]): (at: number) => number {
  const slopes = new Float64Array(x.length);
  pchipSlopes(x, y, x.length, slopes);
  return (at: number): number => {
    const i = Math.min(indexAtOrBelow(x, at), x.length - 2);
    const step = x[i + 1] - x[i];
    return hermite((at - x[i]) / step, y[i], y[i + 1], slopes[i] * step, slopes[i + 1] * step);
  };
}
