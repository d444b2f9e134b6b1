import type { AltitudeSpan, Scenario } from "../../core/index.ts";
import { EQUATORIAL_RADIUS_KM } from "./earth.ts";
import { axisPointAt, type Radar } from "./radar.ts";
import { bisect, evenly, sortedOnce } from "./search.ts";
import { EDGE_GAIN, sectionOf } from "./section.ts";
import { along, length } from "./vectors.ts";

function crossingAltitudeKm({ transmitter }: Radar, { pointing }: Scenario): number {
  if (pointing.intersectionRangeKm === undefined) return pointing.intersectionAltitudeKm ?? Number.NaN;
  return length(along(transmitter.positionKm, transmitter.axis, pointing.intersectionRangeKm)) - EQUATORIAL_RADIUS_KM;
}

/** The altitudes of the span at which the beams overlap. Throws if a scan finds them in more than one piece. */
export function overlapOf(radar: Radar, scenario: Scenario): AltitudeSpan | null {
  const { minKm, maxKm } = scenario.altitude;
  const overlaps = (km: number): boolean => sectionOf(radar, axisPointAt(radar.transmitter, km)).peakGain > EDGE_GAIN;
  const nearestCrossingKm = Math.min(maxKm, Math.max(minKm, crossingAltitudeKm(radar, scenario)));
  const scanKm = sortedOnce([...evenly(minKm, maxKm, 100), nearestCrossingKm]);
  const found = scanKm.map(overlaps);
  const [first, last] = [found.indexOf(true), found.lastIndexOf(true)];
  if (first < 0) return null;
  if (found.slice(first, last).includes(false)) throw new Error("The overlap is not one interval.");
  return {
    fromKm: first === 0 ? minKm : bisect(overlaps, scanKm[first], scanKm[first - 1], 45),
    toKm: last === scanKm.length - 1 ? maxKm : bisect(overlaps, scanKm[last], scanKm[last + 1], 45),
  };
}
