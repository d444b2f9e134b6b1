import { airyGain, HALF_POWER } from "../geometry/airy.ts";
import { type LossSample, receiverU, transmitterU } from "../geometry/beams.ts";
import { rangeAtAltitude } from "../geometry/boresight.ts";
import { gridSpacingKm } from "../geometry/grid.ts";
import { perimeterKm, reachEdge, sectionAt } from "../geometry/section.ts";
import { spaced } from "../numerics/search.ts";
import { buildRadar } from "../radar/radar.ts";
import type { Scenario } from "../scenario/types.ts";
import { DB_PER_LN } from "../units.ts";

/** In the plane square to the transmitter's boresight: x towards the receiver, y out of the plane of the two axes. */
export interface SectionPoint {
  readonly xM: number;
  readonly yM: number;
}

/** Murray's Figure 14. */
export interface BeamSection {
  readonly altitudeKm: number;
  /** The closed −6 dB edge of the gain product. Empty where the beams do not overlap. */
  readonly outline: readonly SectionPoint[];
  readonly perimeterM: number;
  readonly peak: (SectionPoint & { readonly gainDb: number }) | null;
  /** The transmitter's beam is centred on the origin. */
  readonly transmitterHalfPowerRadiusM: number;
  readonly transmitterNullRadiusM: number;
  /** The product of the two normalised gains, from 0 to 1, anywhere in the plane. */
  readonly gainAt: (xM: number, yM: number) => number;
}

const OUTLINE_POINTS = 97;

export function beamSection(scenario: Scenario, altitudeKm: number): BeamSection {
  const { beams } = buildRadar(scenario);
  const rangeKm = rangeAtAltitude(beams.boresight, altitudeKm);
  const section = sectionAt(beams, rangeKm);
  const sample: LossSample = { loss: 0, perXKm: 0, perYKm: 0 };
  const outline = spaced(0, 2 * Math.PI, OUTLINE_POINTS).flatMap((angle: number): SectionPoint[] => {
    if (section === null) return [];
    const dxKm = section.xScaleKm * Math.cos(angle);
    const dyKm = section.yScaleKm * Math.sin(angle);
    const r = reachEdge(beams, section, dxKm, dyKm, 1, sample);
    return [{ xM: 1000 * (section.peakXKm + r * dxKm), yM: 1000 * r * dyKm }];
  });
  return {
    altitudeKm,
    outline,
    perimeterM: 1000 * perimeterKm(beams, rangeKm),
    peak: section && { xM: 1000 * section.peakXKm, yM: 0, gainDb: 0 - DB_PER_LN * section.peakLoss },
    transmitterHalfPowerRadiusM: 1000 * rangeKm * Math.tan(Math.asin(HALF_POWER / Math.sqrt(beams.transmitterKa2))),
    // A grid of three points a side has one step from its centre to the null.
    transmitterNullRadiusM: 1000 * gridSpacingKm(beams, rangeKm, 3),
    gainAt: (xM: number, yM: number): number =>
      airyGain(transmitterU(beams, rangeKm, xM / 1000, yM / 1000)) *
      airyGain(receiverU(beams, rangeKm, xM / 1000, yM / 1000)),
  };
}
