import { fitPowerSeries } from "../numerics/chebyshev.ts";
import { findRoot } from "../numerics/roots.ts";

// The pattern of a uniformly lit circular aperture (Murray's eq. 4), as a function of u = (ka sin θ)².
// "Loss" is −ln of the normalised gain, so that the losses of two antennas add.

/** 2 J₁(x)/x at x = √u, by its power series. Good to 10⁻¹⁵ across the main lobe. */
function amplitude(u: number): number {
  let sum = 1;
  for (let k = 16; k >= 1; k--) sum = 1 - (sum * u) / (4 * k * (k + 1));
  return sum;
}

/** ka sin θ at the first null, and at half power. */
export const FIRST_NULL: number = Math.sqrt(findRoot(amplitude, 10, 20, 0));
export const HALF_POWER: number = Math.sqrt(findRoot((u: number): number => amplitude(u) - Math.SQRT1_2, 1, 5, 0));

/** The beams' edge: a gain product of 0.25, or −6 dB. */
export const EDGE_LOSS: number = Math.log(4);

/** Past this u one antenna alone is below the edge, so the exact loss no longer matters. */
export const OUTSIDE_U = 5.5;

/** The normalised gain, main lobe only. */
export function airyGain(u: number): number {
  return u < FIRST_NULL * FIRST_NULL ? amplitude(u) ** 2 : 0;
}

const [C1, C2, C3, C4, C5, C6, C7, C8, C9]: number[] = fitPowerSeries(
  (u: number): number => (-2 * Math.log(amplitude(u))) / u,
  OUTSIDE_U,
  9,
);

/**
 * The loss, to 10⁻⁸ out to OUTSIDE_U. Beyond, it goes on along its tangent: finite and convex, with no side lobe,
 * so that a search which strays there is led back.
 */
export function airyLoss(u: number): number {
  const v = Math.min(u, OUTSIDE_U);
  const loss = v * (C1 + v * (C2 + v * (C3 + v * (C4 + v * (C5 + v * (C6 + v * (C7 + v * (C8 + v * C9))))))));
  return loss + (u - v) * OUTSIDE_SLOPE;
}

export function airyLossSlope(u: number): number {
  const v = Math.min(u, OUTSIDE_U);
  return (
    C1 +
    v * (2 * C2 + v * (3 * C3 + v * (4 * C4 + v * (5 * C5 + v * (6 * C6 + v * (7 * C7 + v * (8 * C8 + v * 9 * C9)))))))
  );
}

const OUTSIDE_SLOPE: number = airyLossSlope(OUTSIDE_U);

// The loss is convex in u. So for a given sum of two antennas' u it is greatest when one has all of it, and least
// when they share it equally, which settles most points without the polynomial.
const SURELY_INSIDE_U: number = findRoot((u: number): number => airyLoss(u) - EDGE_LOSS, 0, OUTSIDE_U, 0);
const SURELY_OUTSIDE_U: number = 2 * HALF_POWER * HALF_POWER;

export function isOutsideEdge(firstU: number, secondU: number): boolean {
  const sum = firstU + secondU;
  return sum > SURELY_OUTSIDE_U || (sum > SURELY_INSIDE_U && airyLoss(firstU) + airyLoss(secondU) > EDGE_LOSS);
}

/** The angle from the axis at which two coaxial beams reach the edge. Their apertures are given as (ka)². */
export function coaxialEdgeRad(firstKa2: number, secondKa2: number): number {
  const ratio = Math.min(firstKa2, secondKa2) / Math.max(firstKa2, secondKa2);
  const u = findRoot((at: number): number => airyLoss(at) + airyLoss(ratio * at) - EDGE_LOSS, 0, OUTSIDE_U, 1e-14);
  return Math.asin(Math.sqrt(u / Math.max(firstKa2, secondKa2)));
}
