import { type Flux, resolveScenario, type Scenario } from "../../core/index.ts";
import { kaOf } from "./antenna.ts";
import { lookDirection, positionKm, RAD_PER_DEG, type Site, upAt } from "./earth.ts";
import { overlapOf } from "./overlap.ts";
import { type AxisPoint, axisPointAt, radarOf, snrOfSquareMetre } from "./radar.ts";
import type { Random } from "./random.ts";
import { SYNTHETIC_FLUX } from "./random-tables.ts";
import { bisect } from "./search.ts";
import { rcsM2Of } from "./size-model.ts";
import { along, angleRad, dot, minus, scaled, type Vector } from "./vectors.ts";

/** What sets a radar apart. Whatever a family leaves out is drawn from an everyday range. */
export interface Traits {
  readonly latitudeDeg: number;
  /** Moves the transmitter so that the beams cross at this latitude. */
  readonly crossingLatitudeDeg?: number;
  readonly longitudeDeg: number;
  readonly elevationDeg: number;
  /** 0 is one site. */
  readonly bistaticAngleDeg: number;
  readonly crossingKm: number;
  readonly beamwidthDeg: number;
  /** The receiver's beamwidth over the transmitter's. */
  readonly widthRatio: number;
  readonly thresholdDb: number;
  /** The size that just reaches the threshold where the beams cross. */
  readonly detectedSizeM: number;
  readonly minKm: number;
  readonly maxKm: number;
  readonly binKm: number;
  /** Moves this end of the span to inside the overlap. */
  readonly cut: "minKm" | "maxKm" | null;
  readonly flux: Flux;
}

function everydayTraits({ between, logBetween, oneOf }: Random): Traits {
  return {
    latitudeDeg: between(-80, 80),
    longitudeDeg: between(-180, 360),
    elevationDeg: between(25, 90),
    bistaticAngleDeg: oneOf([0, logBetween(0.01, 1), logBetween(1, 40)]),
    crossingKm: between(500, 1500),
    beamwidthDeg: logBetween(0.01, 3),
    widthRatio: logBetween(0.3, 3),
    thresholdDb: between(5, 15),
    detectedSizeM: logBetween(1e-3, 0.1),
    minKm: between(200, 450),
    maxKm: between(1600, 2000),
    binKm: logBetween(40, 400),
    cut: null,
    flux: SYNTHETIC_FLUX,
  };
}

/** A site on one bearing from the transmitter that sees `crossingKm` at the wanted angle, if there is one. */
function receiverSite(transmitter: Site, crossingKm: Vector, angleDeg: number, random: Random): Site | null {
  const bearing = lookDirection(transmitter, random.between(0, 360), 0);
  const siteAt = (arcRad: number): Site => {
    const [x, y, z] = along(scaled(upAt(transmitter), Math.cos(arcRad)), bearing, Math.sin(arcRad));
    const latitudeDeg = Math.atan2(z, Math.hypot(x, y)) / RAD_PER_DEG;
    return { latitudeDeg, longitudeDeg: Math.atan2(y, x) / RAD_PER_DEG, heightM: transmitter.heightM };
  };
  const sight = (site: Site): Vector => minus(crossingKm, positionKm(site));
  const shortfallDeg = (site: Site): number => angleDeg - angleRad(sight(site), sight(transmitter)) / RAD_PER_DEG;
  const site = siteAt(bisect((arcRad): boolean => shortfallDeg(siteAt(arcRad)) > 0, 0, 1));
  return Math.abs(shortfallDeg(site)) < 1e-6 && dot(sight(site), upAt(site)) > 0 ? site : null;
}

/** One antenna, in any of the forms that a scenario accepts. */
function antennaFields(beamwidthDeg: number, wavelengthM: number, { between, oneOf }: Random): object {
  const ka = kaOf({ beamwidthDeg }, wavelengthM) ?? Number.NaN;
  const diameterM = (ka * wavelengthM) / Math.PI;
  const apertureEfficiency = between(0.3, 0.8);
  const diameterFits = diameterM > 0.01 && diameterM < 1e4 && beamwidthDeg < 60;
  const gains = [{ apertureEfficiency }, { gainDbi: 10 * Math.log10(apertureEfficiency * ka ** 2) }];
  return {
    ...(diameterFits ? oneOf([{ diameterM }, { beamwidthDeg }]) : { beamwidthDeg }),
    ...oneOf<object>(diameterFits ? [...gains, { gainKPerJy: (apertureEfficiency * diameterM ** 2) / 3516 }] : gains),
  };
}

/** Sets power, then the offset where power runs out of range, so that the wanted size is just detected. */
function withSensitivity(scenario: Scenario, { crossingKm, detectedSizeM }: Traits): Scenario {
  const radar = radarOf(scenario);
  const snr = snrOfSquareMetre(radar, axisPointAt(radar.transmitter, crossingKm).positionKm);
  const neededKw = (scenario.transmitter.powerKw * radar.threshold) / (snr * rcsM2Of(detectedSizeM, radar.wavelengthM));
  const powerKw = Math.min(1e7, Math.max(1e-6, neededKw));
  const sensitivityOffsetDb = Math.min(100, Math.max(-100, 10 * Math.log10(neededKw / powerKw)));
  return {
    ...scenario,
    transmitter: { ...scenario.transmitter, powerKw },
    detection: { ...scenario.detection, sensitivityOffsetDb },
  };
}

function withCut(scenario: Scenario, { cut }: Traits, { between }: Random): Scenario {
  const overlap = cut && overlapOf(radarOf(scenario), scenario);
  if (!cut || !overlap) return scenario;
  return { ...scenario, altitude: { ...scenario.altitude, [cut]: between(overlap.fromKm, overlap.toKm) } };
}

export function randomRadar(random: Random, ownTraits: (random: Random) => Partial<Traits>): Scenario {
  const { between, logBetween, oneOf } = random;
  const traits = { ...everydayTraits(random), ...ownTraits(random) };
  const { longitudeDeg, elevationDeg, bistaticAngleDeg, minKm, maxKm, binKm, crossingLatitudeDeg } = traits;
  const [heightM, azimuthDeg] = [between(-100, 4000), between(0, 360)];
  const crossingFrom = (latitudeDeg: number): AxisPoint => {
    const from = { latitudeDeg, longitudeDeg, heightM };
    const axis = lookDirection(from, azimuthDeg, elevationDeg);
    return axisPointAt({ positionKm: positionKm(from), axis, ka: 1 }, traits.crossingKm);
  };
  const latitudeDeg =
    crossingLatitudeDeg === undefined
      ? traits.latitudeDeg
      : bisect((deg): boolean => crossingFrom(deg).latitudeDeg < crossingLatitudeDeg, 0, 90);
  const site = { latitudeDeg, longitudeDeg, heightM };
  const crossing = crossingFrom(latitudeDeg);
  if (Math.abs(crossing.latitudeDeg - (crossingLatitudeDeg ?? Number.NaN)) > 0.01)
    return randomRadar(random, ownTraits);
  const farSite = bistaticAngleDeg === 0 ? {} : receiverSite(site, crossing.positionKm, bistaticAngleDeg, random);
  if (farSite === null) return randomRadar(random, ownTraits);
  const frequencyMhz = logBetween(200, 35_000);
  const wavelengthM = 299.792458 / frequencyMhz;
  const scenario = resolveScenario({
    transmitter: {
      ...site,
      ...antennaFields(traits.beamwidthDeg, wavelengthM, random),
      frequencyMhz,
      powerKw: 1,
      pulseMs: logBetween(0.1, 20),
    },
    receiver: {
      ...farSite,
      ...antennaFields(Math.min(60, traits.beamwidthDeg * traits.widthRatio), wavelengthM, random),
      ...oneOf([{}, { bandwidthHz: logBetween(10, 1e5) }]),
      systemTemperatureK: logBetween(15, 500),
    },
    pointing: {
      azimuthDeg,
      elevationDeg,
      ...oneOf([{ intersectionAltitudeKm: traits.crossingKm }, { intersectionRangeKm: crossing.rangeKm }]),
    },
    detection: { thresholdDb: traits.thresholdDb, lossDb: between(0, 12) },
    altitude: { minKm, maxKm, binKm, referenceKm: logBetween(200, 3000) },
    flux: traits.flux,
  });
  return withCut(withSensitivity(scenario, traits), traits, random);
}
