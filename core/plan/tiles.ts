import * as v from "valibot";
import { type AltitudeSpan, inputError } from "../errors.ts";
import { fluxModelOf } from "../flux/select.ts";
import { EDGE_LOSS } from "../geometry/airy.ts";
import { crossBeams } from "../geometry/beams.ts";
import { altitudeAtRange, rangeAtAltitude } from "../geometry/boresight.ts";
import { peakLoss } from "../geometry/peak.ts";
import { LIMITS } from "../limits.ts";
import { findRoot } from "../numerics/roots.ts";
import { computeBins } from "../predict/bins.ts";
import { geometryOf } from "../predict/overview.ts";
import { buildRadar, type Radar } from "../radar/radar.ts";
import { numberField } from "../scenario/field.ts";
import { readOptions } from "../scenario/options.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import type { Scenario, ScenarioInput } from "../scenario/types.ts";
import { rounded } from "../units.ts";
import { aimableSpan, crossedAt } from "./crossings.ts";

export const tileOptionsSchema = v.object({
  detections: v.optional(
    numberField({
      label: "Detections",
      unit: "",
      min: 1,
      max: 1e9,
      default: 100,
      help: "How many each pointing is to collect. 100 fixes its flux to about 20 %, at 95 % confidence.",
    }),
    100,
  ),
  fromKm: v.optional(
    numberField({
      label: "From",
      unit: "km",
      min: LIMITS.minAltitudeKm,
      max: LIMITS.maxAltitudeKm,
      help: "Where to start: the nextKm of the last page.",
    }),
  ),
});

export type TileOptions = v.InferInput<typeof tileOptionsSchema>;

/** One pointing of the receiver, and the altitudes that it is there for. */
export interface Tile extends AltitudeSpan {
  readonly intersectionAltitudeKm: number;
  readonly receiverAzimuthDeg: number;
  readonly receiverElevationDeg: number;
  readonly areaKm2: number;
  readonly minimumSizeMm: number | null;
  readonly detectionsPerHour: number | null;
  /** To collect the detections asked for. Null where there is no rate. */
  readonly hours: number | null;
}

export const TILE_COLUMNS: readonly (keyof Tile)[] = [
  "fromKm",
  "toKm",
  "intersectionAltitudeKm",
  "receiverAzimuthDeg",
  "receiverElevationDeg",
  "areaKm2",
  "minimumSizeMm",
  "detectionsPerHour",
  "hours",
];

export interface TilePage {
  readonly detections: number;
  /** The part of the scenario's span that the receiver can see, which is what gets tiled. */
  readonly span: AltitudeSpan;
  readonly tiles: readonly Tile[];
  /** Where the next page starts. Null on the last. */
  readonly nextKm: number | null;
}

export interface Tiling extends Omit<TilePage, "nextKm"> {
  /** Null if any pointing has no rate. */
  readonly totalHours: number | null;
}

/** Each overlap starts this share of its edge loss early, so that rounding opens no gap. */
const OVERLAP_MARGIN = 1e-6;

/** The fewest pointings whose −6 dB overlaps cover the scenario's altitudes without a gap, by `contour`. */
export function tile(input: ScenarioInput, options: TileOptions = {}): Tiling {
  return joinTilePages([tilePage(resolveScenario(input), options, (): boolean => true)]);
}

export function joinTilePages(pages: readonly TilePage[]): Tiling {
  const tiles = pages.flatMap((page: TilePage): readonly Tile[] => page.tiles);
  const totalHours = tiles.reduce(
    (sum: number | null, { hours }: Tile): number | null => (sum === null || hours === null ? null : sum + hours),
    0,
  );
  return { detections: pages[0].detections, span: pages[0].span, tiles, totalHours };
}

/** Tiles upwards for as long as `affords` allows the prediction that the next one needs. */
export function tilePage(scenario: Scenario, given: TileOptions, affords: (trial: Scenario) => boolean): TilePage {
  const { detections, fromKm: startKm } = readOptions(tileOptionsSchema, given);
  const radar = buildRadar(scenario);
  const span = aimableSpan(radar);
  checkTileCount(radar, span);
  if (startKm !== undefined && !(startKm >= span.fromKm && startKm < span.toKm)) {
    throw inputError(
      "fromKm",
      `Must be within the altitudes to tile, ${span.fromKm} to ${span.toKm} km, but got ${startKm}.`,
    );
  }
  const model = fluxModelOf(scenario.flux);
  const tiles: Tile[] = [];
  for (let fromKm = startKm ?? span.fromKm; fromKm < span.toKm; ) {
    const crossingKm = highestCrossingKm(radar, fromKm, span.toKm);
    const geometry = geometryOf(buildRadar(crossedAt(scenario, crossingKm, { fromKm, toKm: span.toKm })));
    const toKm = geometry.overlap?.toKm ?? fromKm;
    if (!(toKm > fromKm) || tiles.length === LIMITS.tiles) throw tooManyTiles();
    const trial = crossedAt(scenario, crossingKm, { fromKm, toKm });
    if (!affords(trial)) return { detections, span, tiles, nextKm: fromKm };
    const [{ areaKm2, minimumSizeMm, detectionsPerHour }] = computeBins(buildRadar(trial), model, {
      first: 0,
      end: 1,
    }).bins;
    const { receiverAzimuthDeg, receiverElevationDeg } = geometry;
    const hours =
      detectionsPerHour !== null && detections / detectionsPerHour < 1e300 ? detections / detectionsPerHour : null;
    tiles.push({
      fromKm,
      toKm,
      intersectionAltitudeKm: crossingKm,
      receiverAzimuthDeg,
      receiverElevationDeg,
      areaKm2,
      minimumSizeMm,
      detectionsPerHour,
      hours,
    });
    fromKm = toKm;
  }
  return { detections, span, tiles, nextKm: null };
}

/** The highest crossing whose overlap still reaches down to `fromKm`; or, if one covers all the rest, its middle. */
function highestCrossingKm({ beams, receiverStation }: Radar, fromKm: number, topKm: number): number {
  const { boresight, transmitterKa2, receiverKa2 } = beams;
  const nearKm = rangeAtAltitude(boresight, fromKm);
  const farKm = rangeAtAltitude(boresight, topKm);
  const excess = (crossingKm: number, planeKm: number): number => {
    const crossed = crossBeams(boresight, receiverStation.positionKm, crossingKm, transmitterKa2, receiverKa2);
    return Math.sqrt(peakLoss(crossed, planeKm)) - Math.sqrt(EDGE_LOSS * (1 - OVERLAP_MARGIN));
  };
  // Parallax goes as 1/range, so the harmonic mean is the middle as the receiver sees it.
  const middleKm = (2 * nearKm * farKm) / (nearKm + farKm);
  if (excess(middleKm, nearKm) <= 0 && excess(middleKm, farKm) <= 0) return altitudeAtRange(boresight, middleKm);
  if (excess(farKm, nearKm) <= 0) return topKm;
  return altitudeAtRange(
    boresight,
    findRoot((km: number): number => excess(km, nearKm), nearKm, farKm, 1e-13 * nearKm),
  );
}

/** Refuses at once, from the length of a few overlaps, a tiling that would run far past the limit. */
function checkTileCount(radar: Radar, { fromKm, toKm }: AltitudeSpan): void {
  const parts = 4;
  let estimate = 0;
  for (let part = 0; part < parts; part++) {
    const lowKm = fromKm * (toKm / fromKm) ** (part / parts);
    const highKm = fromKm * (toKm / fromKm) ** ((part + 1) / parts);
    const middleKm = Math.sqrt(lowKm * highKm);
    estimate += (highKm - lowKm) / (2 * (highestCrossingKm(radar, middleKm, toKm) - middleKm));
  }
  if (!(Math.abs(estimate) < 1.5 * LIMITS.tiles)) throw tooManyTiles(rounded(estimate, 2));
}

function tooManyTiles(estimate: number = Number.NaN): Error {
  const count = Number.isFinite(estimate) ? `about ${estimate}` : "more";
  return inputError(
    "altitude.maxKm",
    `At most ${LIMITS.tiles} pointings are listed, but this span needs ${count}. Tile a shorter span.`,
  );
}
