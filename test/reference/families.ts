import type { Flux, Result, Scenario } from "../../core/index.ts";
import { type Random, seededRandom } from "./random.ts";
import { randomRadar, type Traits } from "./random-radars.ts";
import { randomTable } from "./random-tables.ts";

export interface Family {
  readonly name: string;
  /** `member` counts from 0, so that the first few can take the ends of a range. */
  readonly traits: (random: Random, member: number) => Partial<Traits>;
  /** What the family is for. Each must be true of at least one of its first `TESTED_MEMBERS` results. */
  readonly shows: readonly ((result: Result) => boolean)[];
  /** The reference's steps through the overlap, where the rate changes too abruptly for its usual number. */
  readonly panels?: number;
}

export const TESTED_MEMBERS = 4;

const widthRatio = ({ antennas }: Result): number => antennas.receiver.beamwidthDeg / antennas.transmitter.beamwidthDeg;
const overlapKm = ({ geometry: { overlap } }: Result): number => (overlap ? overlap.toKm - overlap.fromKm : Number.NaN);
const angleWithin =
  (leastDeg: number, mostDeg: number) =>
  ({ geometry }: Result): boolean =>
    geometry.bistaticAngleDeg >= leastDeg && geometry.bistaticAngleDeg <= mostDeg;
const tableRows = ({ scenario: { flux } }: Result): readonly (readonly number[])[] =>
  flux.model === "table" ? flux.values : [];
const alternate = <T>(member: number, choices: readonly T[]): T => choices[member % choices.length];

function steepAngle({ between }: Random, bistaticAngleDeg: number): Partial<Traits> {
  return { bistaticAngleDeg, elevationDeg: between(5, 50), crossingKm: between(460, 900) };
}

function builtInFlux({ between, logBetween }: Random, member: number): Partial<Traits> {
  return {
    ...alternate<Partial<Traits>>(member, [
      { elevationDeg: between(0, 20), bistaticAngleDeg: 0 },
      { latitudeDeg: between(70, 90), bistaticAngleDeg: 0 },
      { latitudeDeg: between(-90, -60), elevationDeg: between(5, 45), bistaticAngleDeg: logBetween(0.01, 1) },
      {},
    ]),
    detectedSizeM: logBetween(2e-4, 0.3),
  };
}

/** Latitudes at which a crowded band of inclinations enters or leaves each model's flux. */
const ORDEM96_TURNS_DEG = [34, 59, 71, 76, 88];
const CATALOG_TURNS_DEG = [71, 77, 78.5, 84.5];

function straddles({ scenario, bins }: Result, model: Flux["model"], turnsDeg: readonly number[]): boolean {
  const latitudesDeg = bins.map((bin): number => bin.minimumInclinationDeg);
  const isCrossed = (deg: number): boolean => Math.min(...latitudesDeg) < deg && deg < Math.max(...latitudesDeg);
  return scenario.flux.model === model && turnsDeg.some(isCrossed);
}

const BUILT_IN_SHOWS: Family["shows"] = [
  ({ scenario }): boolean => scenario.pointing.elevationDeg < 20,
  ({ scenario }): boolean => Math.abs(scenario.transmitter.latitudeDeg) > 70,
];

export const FAMILIES: readonly Family[] = [
  {
    name: "either hemisphere",
    traits: ({ between }, member) => ({ latitudeDeg: alternate(member, [1, -1]) * between(0, 80) }),
    shows: [(r) => r.scenario.transmitter.latitudeDeg > 0, (r) => r.scenario.transmitter.latitudeDeg < 0],
  },
  {
    name: "the poles",
    traits: ({ between }, member) => ({
      latitudeDeg: alternate(member, [90, -90, between(89, 90), between(-90, -89)]),
    }),
    shows: [(r) => r.scenario.transmitter.latitudeDeg === 90, (r) => r.scenario.transmitter.latitudeDeg === -90],
  },
  {
    name: "the date line",
    traits: ({ between, logBetween }, member) => ({
      longitudeDeg: alternate(member, [180, -180, between(179.9, 180), between(-180, -179.9)]),
      bistaticAngleDeg: logBetween(1, 30),
    }),
    shows: [({ scenario }) => scenario.transmitter.longitudeDeg * (scenario.receiver.longitudeDeg ?? 0) < -(150 ** 2)],
  },
  {
    name: "low elevations",
    traits: ({ between }, member) => ({ elevationDeg: alternate(member, [0, between(0, 3), between(3, 15)]) }),
    shows: [(r) => r.scenario.pointing.elevationDeg === 0, (r) => !r.geometry.monostatic],
  },
  {
    name: "bistatic angles from 0 to 85°",
    traits: ({ between, logBetween }, member) => ({
      bistaticAngleDeg: alternate(member, [0, logBetween(1e-4, 0.1), between(1, 45), between(45, 85)]),
    }),
    shows: [(r) => r.geometry.monostatic, angleWithin(1e-4, 0.1), angleWithin(45, 85)],
  },
  {
    name: "bistatic angles from 89 to 91°",
    traits: (random, member) => ({
      ...steepAngle(random, alternate(member, [90, random.between(89, 90), random.between(90, 91)])),
      widthRatio: random.logBetween(0.003, 30),
    }),
    shows: [angleWithin(89, 89.999), angleWithin(89.999, 90.001), angleWithin(90.001, 91)],
  },
  {
    name: "bistatic angles beyond 90°",
    traits: (random, member) =>
      steepAngle(random, member % 2 === 0 ? random.between(91, 120) : random.between(120, 135)),
    shows: [angleWithin(91, 120), angleWithin(120, 180)],
  },
  {
    name: "a far narrower receiver beam",
    traits: ({ logBetween }) => ({ beamwidthDeg: logBetween(0.5, 20), widthRatio: logBetween(1e-4, 0.02) }),
    shows: [(r) => widthRatio(r) < 0.01 && !r.geometry.monostatic],
  },
  {
    name: "a far wider receiver beam",
    traits: ({ logBetween }) => ({ beamwidthDeg: logBetween(0.002, 0.1), widthRatio: logBetween(50, 1e4) }),
    shows: [(r) => widthRatio(r) > 100 && !r.geometry.monostatic],
  },
  {
    name: "beams up to 60° wide",
    traits: (random, member) => ({
      ...alternate(member, [{}, steepAngle(random, random.between(40, 135))]),
      beamwidthDeg: member % 4 < 2 ? 60 : random.between(10, 60),
      widthRatio: member % 4 < 2 ? 1 : random.logBetween(0.1, 6),
    }),
    shows: [(r) => r.antennas.transmitter.beamwidthDeg > 59.99 && widthRatio(r) > 0.99 && angleWithin(40, 180)(r)],
  },
  {
    name: "an overlap far shorter than a bin",
    traits: ({ between, logBetween }) => ({ beamwidthDeg: logBetween(1e-4, 0.01), bistaticAngleDeg: between(20, 80) }),
    shows: [(r) => overlapKm(r) < r.scenario.altitude.binKm / 1000],
  },
  {
    name: "an overlap cut by the span",
    traits: ({ logBetween }, member) => ({
      cut: alternate(member, ["minKm", "maxKm"] as const),
      bistaticAngleDeg: logBetween(3, 60),
    }),
    shows: [
      (r) => r.geometry.overlap?.fromKm === r.scenario.altitude.minKm,
      (r) => r.geometry.overlap?.toKm === r.scenario.altitude.maxKm,
    ],
  },
  {
    name: "an overlap split among many bins",
    traits: ({ between, logBetween }) => ({
      beamwidthDeg: between(0.3, 1),
      bistaticAngleDeg: between(5, 15),
      binKm: logBetween(3, 8),
    }),
    shows: [(r) => r.bins.filter((bin) => bin.areaKm2 > 0).length > 10],
  },
  {
    name: "a span from 100 km to beyond geostationary orbit",
    traits: ({ logBetween }, member) => ({
      minKm: 100,
      maxKm: logBetween(40_000, 500_000),
      binKm: logBetween(3000, 30_000),
      bistaticAngleDeg: alternate(member, [0, logBetween(1e-3, 0.1)]),
    }),
    shows: [(r) => overlapKm(r) > 36_000 && !r.geometry.monostatic],
  },
  {
    name: "thresholds from 0 to 40 dB",
    traits: ({ between }, member) => ({ thresholdDb: alternate(member, [0, 40, between(0, 20), between(20, 40)]) }),
    shows: [(r) => r.scenario.detection.thresholdDb === 0, (r) => r.scenario.detection.thresholdDb === 40],
  },
  {
    name: "very weak radars",
    traits: ({ logBetween }) => ({ detectedSizeM: logBetween(0.5, 100) }),
    shows: [(r) => r.bins.every((bin) => (bin.minimumSizeMm ?? Number.POSITIVE_INFINITY) > 1000)],
  },
  {
    name: "weak radars with a high threshold",
    panels: 400,
    traits: ({ between, logBetween }, member) => ({
      detectedSizeM: logBetween(0.7, 1.02),
      thresholdDb: alternate(member, [40, between(25, 40)]),
      ...(member % 4 < 2 ? { flux: { model: "catalog-2018" } } : {}),
    }),
    shows: [(r) => r.scenario.detection.thresholdDb === 40 && r.bins.some((bin) => (bin.minimumSizeMm ?? 0) > 1000)],
  },
  {
    name: "very strong radars",
    traits: ({ logBetween }) => ({ detectedSizeM: logBetween(3e-6, 1e-4), beamwidthDeg: logBetween(0.002, 0.02) }),
    shows: [(r) => r.bins.some((bin) => (bin.minimumSizeMm ?? 1) < 0.03)],
  },
  {
    name: "tables with zeros",
    traits: (random) => ({ flux: randomTable(random, { zeros: true }), detectedSizeM: random.logBetween(1e-5, 0.01) }),
    shows: [(r) => tableRows(r).some((row) => row[0] === 0), (r) => tableRows(r).some((row) => row[1] > 0 && !row[3])],
  },
  {
    name: "tables with uneven bins and gaps",
    traits: (random, member) => ({
      flux: randomTable(random, { gaps: member % 2 === 0 }),
      bistaticAngleDeg: 0,
      binKm: random.between(30, 60),
      detectedSizeM: random.logBetween(1e-4, 0.01),
    }),
    shows: [
      ({ bins }) => /r-+r/.test(bins.map((bin) => (bin.detectionsPerHour === null ? "-" : "r")).join("")),
      (r) => "altitudesKm" in r.scenario.flux,
    ],
  },
  {
    name: "tables with a short size range",
    traits: (random) => ({
      flux: randomTable(random, { shortSizes: true }),
      detectedSizeM: random.logBetween(1e-3, 0.03),
    }),
    shows: [(r) => r.cumulative.filter((point) => point.crossingsPerHour !== null).length < 20],
  },
  {
    name: "tables that end below the smallest size detected",
    traits: (random) => {
      const flux = randomTable(random, { shortSizes: true });
      const detectedSizeM = Math.max(...flux.sizesM) * random.between(1, 1.3);
      return { flux, detectedSizeM, thresholdDb: random.between(10, 22), minKm: 700, crossingKm: 750 };
    },
    shows: [(r) => (r.detectionsPerHour ?? 0) < 0.01 * Math.max(...r.cumulative.map((p) => p.crossingsPerHour ?? 0))],
  },
  {
    name: "a short span where a band of orbits turns back",
    traits: ({ between, oneOf }, member) => {
      const crossingKm = between(700, 1000);
      const span = { minKm: crossingKm - between(10, 50), maxKm: crossingKm + between(10, 50), binKm: between(20, 40) };
      const [flux, turnsDeg] = alternate<[Flux, number[]]>(member, [
        [{ model: "ordem96", year: 2018 }, ORDEM96_TURNS_DEG],
        [{ model: "catalog-2018" }, CATALOG_TURNS_DEG],
      ]);
      return { ...span, crossingKm, flux, elevationDeg: between(10, 60), crossingLatitudeDeg: oneOf(turnsDeg) };
    },
    shows: [(r) => straddles(r, "ordem96", ORDEM96_TURNS_DEG), (r) => straddles(r, "catalog-2018", CATALOG_TURNS_DEG)],
  },
  {
    name: "catalog-2018",
    traits: (random, member) => ({ ...builtInFlux(random, member), flux: { model: "catalog-2018" } }),
    shows: BUILT_IN_SHOWS,
  },
  {
    name: "ordem96",
    traits: (random, member) => ({
      ...builtInFlux(random, member),
      flux: { model: "ordem96", year: Math.round(random.between(1971, 2030)) },
    }),
    shows: BUILT_IN_SHOWS,
  },
];

export function memberOf(family: Family, member: number): Scenario {
  return randomRadar(seededRandom(`${member} ${family.name}`), (random) => family.traits(random, member));
}
