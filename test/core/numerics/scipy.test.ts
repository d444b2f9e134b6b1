import { describe, expect, it } from "vitest";
import { chebyshevIntegral, chebyshevValue, fitChebyshev } from "../../../core/numerics/chebyshev.ts";
import { fitLeastSquares } from "../../../core/numerics/least-squares.ts";
import { pchip } from "../../../core/numerics/pchip.ts";
import {
  countForPrecision,
  gammaP,
  poissonCountInterval,
  poissonMeanInterval,
} from "../../../core/numerics/poisson.ts";
import { findRoot } from "../../../core/numerics/roots.ts";
import { meanEllipticRoot, poissonProbability } from "../../../core/numerics/special.ts";

describe("PCHIP against SciPy", () => {
  it.each([
    [[0, 1.2, 2, 5, 10, 11], [2, 2.1, 1, 0, 0, 3], 2.5, 0.714763623953731, 13],
    [[0, 0.1, 0.25, 0.35], [279.35, 2500, 1500, 1000], 0.05, 1811.6220833, 6],
    [[0, 1], [0, 1], 0.3, 0.3, 14],
  ])("through %j", (x, y, at, expected, digits) => {
    expect(pchip(x, y)(at)).toBeCloseTo(expected, digits);
  });
});

describe("against closed forms", () => {
  it("finds a root, and throws where none is bracketed", () => {
    expect(findRoot(Math.cos, 0, 3, 0)).toBeCloseTo(Math.PI / 2, 14);
    expect(() => findRoot(Math.exp, 0, 3, 0)).toThrow(RangeError);
  });

  it("fits and integrates a function that needs several pieces", () => {
    const fit = fitChebyshev((x) => 1 / (1 + x * x), [-20, 20], 1e-7);
    expect(fit.pieces.length).toBeGreaterThan(1);
    expect(chebyshevValue(fit, 0.3)).toBeCloseTo(1 / 1.09, 6);
    expect(chebyshevIntegral(fit, 2)).toBeCloseTo(Math.atan(2) + Math.atan(20), 6);
  });

  it("gives the elliptic integral E(1/2)", () => {
    expect((meanEllipticRoot(0.5) * Math.PI) / 2).toBeCloseTo(1.350643881047675, 12);
  });

  it("recovers the parameters of an exact curve", () => {
    const [a, b] = fitLeastSquares(
      ([p, q]) => [0, 1, 2, 3].map((x) => p * Math.exp(q * x) - 2 * Math.exp(-0.5 * x)),
      [1, 0],
    );
    expect([a, b]).toEqual([expect.closeTo(2, 3), expect.closeTo(-0.5, 3)]);
  });
});

describe("Poisson intervals against summed probabilities", () => {
  const atMost = (count, mean) => {
    let sum = 0;
    for (let k = 0; k <= count; k++) sum += poissonProbability(k, mean);
    return sum;
  };

  it.each([0, 1, 10, 4964, 30_000])("leaves 2.5 %% in each tail for a count of %i", (count) => {
    const { low, high } = poissonMeanInterval(count, 0.95);
    expect(atMost(count, high)).toBeCloseTo(0.025, 6);
    if (count === 0) expect(low).toBe(0);
    else expect(1 - atMost(count - 1, low)).toBeCloseTo(0.025, 6);
  });

  it.each([0.01, 3.7, 250])("gives the narrowest central counts for a mean of %d", (mean) => {
    const { low, high } = poissonCountInterval(mean, 0.95);
    expect([atMost(low - 1, mean) < 0.025, atMost(low, mean) >= 0.025]).toEqual([true, true]);
    expect([atMost(high - 1, mean) < 0.975, atMost(high, mean) >= 0.975]).toEqual([true, true]);
  });

  it("finds the fewest counts for a precision", () => {
    const count = countForPrecision(0.1, 0.95);
    expect(poissonMeanInterval(count, 0.95).high / count).toBeLessThanOrEqual(1.1);
    expect(poissonMeanInterval(count - 1, 0.95).high / (count - 1)).toBeGreaterThan(1.1);
  });

  it("ends for a mean past the last whole number that a double holds", () => {
    for (let mean = 1e15; mean < 1e45; mean *= 1.7) {
      expect(poissonCountInterval(mean, 0.95).high / mean).toBeCloseTo(1, 6);
    }
    expect(gammaP(1e25, 2e25)).toBe(1);
  });
});
