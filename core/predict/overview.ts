import type { AltitudeSpan } from "../errors.ts";
import { altitudeAtRange, lowestLatitudeDeg } from "../geometry/boresight.ts";
import { linkBudgetAt, sensitivityAt } from "../radar/link-budget.ts";
import { type Radar, receiverLook } from "../radar/radar.ts";
import { RAD_PER_DEG } from "../units.ts";
import { radarWarnings } from "./radar-warnings.ts";
import type { GeometrySummary, Overview, VisibleInclinations } from "./result.ts";

export function overviewOf(radar: Radar): Overview {
  const { referenceKm } = radar.scenario.altitude;
  const geometry = geometryOf(radar);
  const linkBudget = linkBudgetAt(radar, referenceKm);
  return {
    ...sensitivityAt(radar, referenceKm),
    linkBudget,
    antennas: { transmitter: radar.transmitter, receiver: radar.receiver },
    geometry,
    visibleInclinations: visibleInclinationsOf(radar),
    warnings: radarWarnings(radar, geometry, linkBudget !== null),
  };
}

export function overlapAltitudes({ overlap, span, beams, scenario }: Radar): AltitudeSpan | null {
  if (overlap === null) return null;
  return {
    fromKm: overlap.nearKm === span.nearKm ? scenario.altitude.minKm : altitudeAtRange(beams.boresight, overlap.nearKm),
    toKm: overlap.farKm === span.farKm ? scenario.altitude.maxKm : altitudeAtRange(beams.boresight, overlap.farKm),
  };
}

export function geometryOf(radar: Radar): GeometrySummary {
  const { beams } = radar;
  const { pointing } = radar.scenario;
  // At the zenith a computed azimuth is rounding noise, so a monostatic receiver repeats the transmitter's.
  const look = beams.coaxial ? pointing : receiverLook(radar.receiverStation, beams.boresight, beams.crossingRangeKm);
  return {
    monostatic: beams.coaxial,
    baselineKm: beams.baselineKm,
    bistaticAngleDeg: Math.atan2(beams.sinAngle, beams.cosAngle) / RAD_PER_DEG,
    intersectionAltitudeKm: pointing.intersectionAltitudeKm ?? altitudeAtRange(beams.boresight, beams.crossingRangeKm),
    intersectionRangeKm: beams.crossingRangeKm,
    receiverAzimuthDeg: look.azimuthDeg,
    receiverElevationDeg: look.elevationDeg,
    receiverRangeKm: beams.receiverRangeKm,
    overlap: overlapAltitudes(radar),
  };
}

function visibleInclinationsOf({ overlap, beams, scenario }: Radar): VisibleInclinations {
  const minimumDeg = overlap === null ? null : lowestLatitudeDeg(beams.boresight, overlap.nearKm, overlap.farKm);
  return {
    // Murray's eq. 15.
    fraction: 1 - Math.abs(scenario.transmitter.latitudeDeg) / 90,
    minimumDeg,
    maximumDeg: minimumDeg === null ? null : 180 - minimumDeg,
  };
}
