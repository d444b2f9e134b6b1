import type { FluxModel } from "../flux/model.ts";
import { altitudeAtRange, latitudeAtRange, rangeAtAltitude } from "../geometry/boresight.ts";
import { type Contour, depthAtRange, rangeAtDepth } from "../geometry/contour.ts";
import { peakLoss } from "../geometry/peak.ts";
import { clamp, indexAtOrBelow } from "../numerics/search.ts";
import { type Radar, snrPerM2 } from "../radar/radar.ts";
import { DB_PER_LN } from "../units.ts";

/** A stretch of the overlap, inside one flux layer, across which detectable flux is close to a parabola. */
export interface Segment {
  readonly fromDepth: number;
  readonly toDepth: number;
  readonly layer: number;
  /** How far the radar's sensitivity moves across it. */
  readonly swingDb: number;
}

/** Flux changes sharply with latitude where a band of orbits turns back. */
export const MOST_LATITUDE_SWING_DEG = 1;
const MOST_HALVINGS = 12;

/** P_D rises more steeply at a high threshold, and the segments shorten to follow it. */
export function mostSwingDb(radar: Radar): number {
  return clamp(8 / Math.sqrt(radar.threshold), 0.6, 2);
}

/** The signal-to-noise ratio of 1 m² at the best point of the plane at `rangeKm`. */
export function peakSnrPerM2(radar: Radar, rangeKm: number): number {
  return snrPerM2(radar, rangeKm) * Math.exp(-peakLoss(radar.beams, rangeKm));
}

/**
 * The segments of every flux layer that meets the altitudes from `fromKm` to `toKm`, ascending.
 * A layer's segments depend on neither those altitudes, nor the bins, nor the power. That is why slices merge
 * exactly, and why no total depends on the bin width.
 */
export function cutSegments(radar: Radar, contour: Contour, model: FluxModel, fromKm: number, toKm: number): Segment[] {
  const { boresight } = radar.beams;
  const limitDb = mostSwingDb(radar);
  const segments: Segment[] = [];
  const sensitivityDb = (depth: number): number =>
    DB_PER_LN * Math.log(peakSnrPerM2(radar, rangeAtDepth(contour, depth)));
  const latitudeDeg = (depth: number): number => latitudeAtRange(boresight, rangeAtDepth(contour, depth));
  const cut = (
    fromDepth: number,
    toDepth: number,
    fromDb: number,
    toDb: number,
    layer: number,
    halvings: number,
  ): void => {
    const middle = (fromDepth + toDepth) / 2;
    const middleDb = sensitivityDb(middle);
    const swingDb = Math.abs(middleDb - fromDb) + Math.abs(toDb - middleDb);
    const smooth =
      swingDb <= limitDb && Math.abs(latitudeDeg(toDepth) - latitudeDeg(fromDepth)) <= MOST_LATITUDE_SWING_DEG;
    if (smooth || halvings === MOST_HALVINGS) {
      segments.push({ fromDepth, toDepth, layer, swingDb });
      return;
    }
    cut(fromDepth, middle, fromDb, middleDb, layer, halvings + 1);
    cut(middle, toDepth, middleDb, toDb, layer, halvings + 1);
  };
  const { minKm } = radar.scenario.altitude;
  const depthAt = (altitudeKm: number): number =>
    depthAtRange(contour, rangeAtAltitude(boresight, Math.max(altitudeKm, minKm)));
  const lowestKm = Math.max(fromKm, altitudeAtRange(boresight, contour.nearKm) - 1e-6);
  for (
    let layer = indexAtOrBelow(model.fromKm, lowestKm);
    layer < model.fromKm.length && model.fromKm[layer] < toKm;
    layer++
  ) {
    const fromDepth = depthAt(model.fromKm[layer]);
    if (fromDepth === 1) break;
    const toDepth = depthAt(model.toKm[layer]);
    if (toDepth > fromDepth) cut(fromDepth, toDepth, sensitivityDb(fromDepth), sensitivityDb(toDepth), layer, 0);
  }
  return segments;
}
