const DIFFERENCE_STEP = 1e-4;
const MOST_STEPS = 100;

/** Solves a symmetric positive-definite system by elimination. It overwrites both arguments. */
function solveLinear(matrix: number[][], right: number[]): number[] {
  for (let pivot = 0; pivot < right.length; pivot++) {
    for (let row = 0; row < right.length; row++) {
      if (row === pivot) continue;
      const factor = matrix[row][pivot] / matrix[pivot][pivot];
      for (let column = pivot; column < right.length; column++) matrix[row][column] -= factor * matrix[pivot][column];
      right[row] -= factor * right[pivot];
    }
  }
  return right.map((value: number, row: number): number => value / matrix[row][row]);
}

function dotProduct(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum: number, value: number, i: number): number => sum + value * b[i], 0);
}

/** The parameters, of order 1, that minimise the sum of squared residuals: Levenberg–Marquardt from `start`. */
export function fitLeastSquares(
  residualsOf: (parameters: readonly number[]) => number[],
  start: readonly number[],
): number[] {
  let parameters = [...start];
  let residuals = residualsOf(parameters);
  let damping = 1e-3;
  for (let step = 0; step < MOST_STEPS; step++) {
    const slopes = parameters.map((value: number, i: number): number[] =>
      residualsOf(parameters.with(i, value + DIFFERENCE_STEP)).map(
        (moved: number, k: number): number => (moved - residuals[k]) / DIFFERENCE_STEP,
      ),
    );
    const normal = slopes.map((a: number[], i: number): number[] =>
      slopes.map((b: number[], j: number): number => dotProduct(a, b) + (i === j ? damping : 0)),
    );
    const change = solveLinear(
      normal,
      slopes.map((slope: number[]): number => -dotProduct(slope, residuals)),
    );
    if (Math.hypot(...change) < 1e-4) return parameters;
    const trial = parameters.map((value: number, i: number): number => value + change[i]);
    const trialResiduals = residualsOf(trial);
    const better = dotProduct(trialResiduals, trialResiduals) < dotProduct(residuals, residuals);
    if (better) [parameters, residuals] = [trial, trialResiduals];
    damping *= better ? 0.3 : 10;
  }
  throw new RangeError("The least-squares fit did not converge.");
}
