import { type ChebyshevFit, chebyshevIntegral, chebyshevValue, fitChebyshev } from "../numerics/chebyshev.ts";
import { clamp, spaced } from "../numerics/search.ts";
import { EDGE_LOSS } from "./airy.ts";
import type { Beams } from "./beams.ts";
import { cosZenithAtRange } from "./boresight.ts";
import { peakLoss, type RangeSpan } from "./peak.ts";
import { perimeterKm } from "./section.ts";

/**
 * The converged side area along an overlap, as one fit that serves every bin.
 *
 * A place on the overlap has a "depth", from 0 to 1 and linear in ln(range), and a "phase" φ from 0 to π with
 * depth = (1 − cos φ)/2. The perimeter falls to zero as a square root at the overlap's ends, but is smooth in φ.
 */
export interface Contour extends RangeSpan {
  readonly beams: Beams;
  readonly lnRangeRatio: number;
  /** km² for each radian of phase. */
  readonly areaDensity: ChebyshevFit;
  /** The least loss in each plane, by depth. */
  readonly peakLoss: ChebyshevFit;
}

const TOLERANCE = 2e-6;
/** Area grows as range², so a long overlap is fitted in parts to keep its nearest bins accurate. */
const LN_RANGE_PER_PART = 1.8;

export function fitContour(beams: Beams, { nearKm, farKm }: RangeSpan): Contour {
  const lnRangeRatio = Math.log1p((farKm - nearKm) / nearKm);
  const density = (phase: number): number => {
    const rangeKm = nearKm * Math.exp(lnRangeRatio * depthAtPhase(phase));
    const rangePerPhaseKm = (rangeKm * lnRangeRatio * Math.sin(phase)) / 2;
    return perimeterKm(beams, rangeKm) * cosZenithAtRange(beams.boresight, rangeKm) * rangePerPhaseKm;
  };
  const edges = spaced(0, Math.PI, Math.ceil(lnRangeRatio / LN_RANGE_PER_PART) + 1);
  const loss = (depth: number): number => peakLoss(beams, nearKm * Math.exp(lnRangeRatio * depth));
  return {
    beams,
    nearKm,
    farKm,
    lnRangeRatio,
    areaDensity: fitChebyshev(density, edges, TOLERANCE),
    peakLoss: fitChebyshev(loss, edges.map(depthAtPhase), TOLERANCE),
  };
}

export function depthAtPhase(phase: number): number {
  return (1 - Math.cos(phase)) / 2;
}

export function phaseAtDepth(depth: number): number {
  return 2 * Math.asin(Math.sqrt(depth));
}

/** 0 short of the overlap and 1 beyond it. */
export function depthAtRange(contour: Contour, rangeKm: number): number {
  if (rangeKm <= contour.nearKm) return 0;
  if (rangeKm >= contour.farKm) return 1;
  return clamp(Math.log1p((rangeKm - contour.nearKm) / contour.nearKm) / contour.lnRangeRatio, 0, 1);
}

export function rangeAtDepth(contour: Contour, depth: number): number {
  return contour.nearKm * Math.exp(contour.lnRangeRatio * depth);
}

export function areaDensityKm2(contour: Contour, phase: number): number {
  return Math.max(chebyshevValue(contour.areaDensity, phase), 0);
}

/** From the fit, unless the beams are so wide that one peak takes over from another. */
export function peakLossAtDepth(contour: Contour, depth: number): number {
  const fit = contour.peakLoss;
  const loss = fit.smooth ? chebyshevValue(fit, depth) : peakLoss(contour.beams, rangeAtDepth(contour, depth));
  return clamp(loss, 0, EDGE_LOSS);
}

/** The side area from the overlap's near end to `phase`. */
export function areaUpToKm2(contour: Contour, phase: number): number {
  return chebyshevIntegral(contour.areaDensity, phase);
}
