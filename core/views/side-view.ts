import { positionAtRange } from "../geometry/boresight.ts";
import { addScaled, dot, EARTH_RADIUS_KM, length, stationAt, type Vector } from "../geometry/earth.ts";
import { spaced } from "../numerics/search.ts";
import { buildRadar } from "../radar/radar.ts";
import type { Scenario } from "../scenario/types.ts";

/** From the transmitter: x along the ground, y up. */
export interface SidePoint {
  readonly xKm: number;
  readonly yKm: number;
}

type Line = readonly SidePoint[];

/** The two axes over the curved Earth, projected on to the vertical plane that shows them best. To scale. */
export interface SideView {
  readonly transmitter: SidePoint;
  readonly receiver: SidePoint;
  readonly crossing: SidePoint;
  readonly transmitterAxis: Line;
  readonly receiverAxis: Line;
  /** The part of the transmitter's axis where the beams overlap. Empty if they do not. */
  readonly overlap: Line;
  /** Arcs of the ground, and of the lowest and highest altitudes. */
  readonly ground: Line;
  readonly floor: Line;
  readonly ceiling: Line;
}

const ARC_POINTS = 41;

export function sideView(scenario: Scenario): SideView {
  const { beams, span, overlap, receiverStation } = buildRadar(scenario);
  const { boresight } = beams;
  const groundRadiusKm = length(boresight.originKm);
  const up = addScaled([0, 0, 0], 1 / groundRadiusKm, boresight.originKm);
  const levelPart = (pointKm: Vector): Vector => addScaled(pointKm, -dot(pointKm, up), up);
  const topKm = Math.max(span.farKm, beams.coaxial ? 0 : beams.crossingRangeKm);
  // The plane holds the receiver; with no baseline it holds the beam, or faces east if that is upright too.
  const towards = [levelPart(receiverStation.positionKm), levelPart(positionAtRange(boresight, topKm))];
  const level =
    towards.find((vector: Vector): boolean => length(vector) > 1e-3) ?? stationAt(scenario.transmitter).east;
  const project = (pointKm: Vector): SidePoint => ({
    xKm: dot(pointKm, level) / length(level),
    yKm: dot(pointKm, up) - groundRadiusKm,
  });
  const onAxis = (rangeKm: number): SidePoint => project(positionAtRange(boresight, rangeKm));

  const crossingKm = positionAtRange(boresight, beams.crossingRangeKm);
  const sight = addScaled(crossingKm, -1, receiverStation.positionKm);
  const receiver = project(receiverStation.positionKm);
  const receiverEnd = project(
    addScaled(crossingKm, Math.min(topKm / beams.crossingRangeKm - 1, beams.coaxial ? Infinity : 0.3), sight),
  );
  const transmitterAxis = [onAxis(0), onAxis(topKm)];
  const bearings = [...transmitterAxis, receiver, receiverEnd].map(({ xKm, yKm }: SidePoint): number =>
    Math.atan2(xKm, yKm + groundRadiusKm),
  );
  const margin = Math.min((0.6 * scenario.altitude.maxKm) / EARTH_RADIUS_KM, 0.5);
  const arc = (radiusKm: number): SidePoint[] =>
    spaced(Math.min(...bearings) - margin, Math.max(...bearings) + margin, ARC_POINTS).map(
      (bearing: number): SidePoint => ({
        xKm: radiusKm * Math.sin(bearing),
        yKm: radiusKm * Math.cos(bearing) - groundRadiusKm,
      }),
    );
  return {
    transmitter: onAxis(0),
    receiver,
    crossing: project(crossingKm),
    transmitterAxis,
    receiverAxis: [receiver, receiverEnd],
    overlap: overlap === null ? [] : [onAxis(overlap.nearKm), onAxis(overlap.farKm)],
    ground: arc(groundRadiusKm),
    floor: arc(EARTH_RADIUS_KM + scenario.altitude.minKm),
    ceiling: arc(EARTH_RADIUS_KM + scenario.altitude.maxKm),
  };
}
