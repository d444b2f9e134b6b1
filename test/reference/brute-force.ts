import type { AltitudeSpan, Bin, CumulativePoint, Scenario } from "../../core/index.ts";
import { binSpansOf, commonPart } from "./bins.ts";
import { denseSizesM, detectableFlux, PER_HOUR } from "./detectable.ts";
import { fluxSourceOf, layerAt } from "./flux.ts";
import { overlapOf } from "./overlap.ts";
import { axisPointAt, type Radar, radarOf, receiverSees, snrOfSquareMetre } from "./radar.ts";
import { evenly, sortedOnce, sum } from "./search.ts";
import { sectionOf } from "./section.ts";
import { sizeMOf } from "./size-model.ts";

type ReferenceBin = Omit<Bin, "minimumInclinationDeg">;

export interface ReferenceResult {
  readonly minimumRcsDbsm: number | null;
  readonly minimumSizeMm: number | null;
  readonly overlap: AltitudeSpan | null;
  readonly areaKm2: number;
  readonly detectionsPerHour: number | null;
  readonly bins: readonly ReferenceBin[];
  /** Only at the sizes that the flux covers. */
  readonly cumulative: readonly CumulativePoint[];
}

interface Slab {
  readonly altitudeKm: number;
  readonly thicknessKm: number;
}

const SIZE_STEPS = 6000;
const GAUSS_RULE = [
  { place: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { place: 0.5, weight: 8 / 18 },
  { place: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/** Quadrature over the overlap in an angle whose cosine is altitude, since the perimeter ends as a square root. */
function slabsOf({ fromKm, toKm }: AltitudeSpan, breaksKm: readonly number[], panels: number): Slab[] {
  const halfKm = (toKm - fromKm) / 2;
  const inside = breaksKm.filter((km): boolean => km > fromKm && km < toKm);
  const breakAngles = inside.map((km): number => Math.acos(1 - (km - fromKm) / halfKm));
  const angles = sortedOnce([...evenly(0, Math.PI, panels), ...breakAngles]);
  return angles.slice(1).flatMap((end, i): Slab[] =>
    GAUSS_RULE.map(({ place, weight }): Slab => {
      const angle = angles[i] + place * (end - angles[i]);
      return {
        altitudeKm: fromKm + halfKm * (1 - Math.cos(angle)),
        thicknessKm: halfKm * Math.sin(angle) * weight * (end - angles[i]),
      };
    }),
  );
}

function sensitivityIn(radar: Radar, part: AltitudeSpan | null): Pick<Bin, "peakGainDb" | "minimumSizeMm"> {
  if (part === null) return { peakGainDb: null, minimumSizeMm: null };
  const point = axisPointAt(radar.transmitter, (part.fromKm + part.toKm) / 2);
  const gain = sectionOf(radar, point).peakGain;
  const rcsM2 = radar.threshold / (gain * snrOfSquareMetre(radar, point.positionKm));
  return { peakGainDb: 10 * Math.log10(gain), minimumSizeMm: 1000 * sizeMOf(rcsM2, radar.wavelengthM) };
}

function headline(radar: Radar, referenceKm: number): Pick<ReferenceResult, "minimumRcsDbsm" | "minimumSizeMm"> {
  const { positionKm } = axisPointAt(radar.transmitter, referenceKm);
  if (!receiverSees(radar, positionKm)) return { minimumRcsDbsm: null, minimumSizeMm: null };
  const rcsM2 = radar.threshold / snrOfSquareMetre(radar, positionKm);
  return { minimumRcsDbsm: 10 * Math.log10(rcsM2), minimumSizeMm: 1000 * sizeMOf(rcsM2, radar.wavelengthM) };
}

/** What `predict` should give with the contour method, by dense sampling alone. */
export function bruteForce(scenario: Scenario, curveSizesMm: readonly number[], panels = 40): ReferenceResult {
  const radar = radarOf(scenario);
  const source = fluxSourceOf(scenario.flux);
  const curveSizesM = curveSizesMm.map((mm): number => mm / 1000);
  const sizesM = denseSizesM(source, SIZE_STEPS, curveSizesM);
  const fluxAt = source.atSizes(sizesM);
  const detectedOf = detectableFlux(radar, sizesM);
  const overlap = overlapOf(radar, scenario);
  const spans = binSpansOf(scenario);
  const breaksKm = [...spans, ...source.layers].flatMap(({ fromKm, toKm }): number[] => [fromKm, toKm]);

  const areasKm2 = spans.map((): number => 0);
  const ratesPerHour = spans.map((): number => 0);
  const curve = curveSizesMm
    .map((sizeMm) => ({ sizeMm, index: sizesM.indexOf(sizeMm / 1000), detectionsPerHour: 0, crossingsPerHour: 0 }))
    .filter(({ index }): boolean => index >= 0);
  for (const { altitudeKm, thicknessKm } of overlap === null ? [] : slabsOf(overlap, breaksKm, panels)) {
    const point = axisPointAt(radar.transmitter, altitudeKm);
    const section = sectionOf(radar, point);
    const areaKm2 = section.perimeterKm() * thicknessKm;
    const bin = spans.findLastIndex(({ fromKm }): boolean => fromKm <= altitudeKm);
    areasKm2[bin] += areaKm2;
    const layer = layerAt(source, altitudeKm);
    if (layer < 0) continue;
    const flux = fluxAt(point, layer);
    const detected = detectedOf(flux, section.peakGain * snrOfSquareMetre(radar, point.positionKm));
    ratesPerHour[bin] += areaKm2 * detected[0] * PER_HOUR;
    for (const entry of curve) {
      entry.detectionsPerHour += areaKm2 * detected[entry.index] * PER_HOUR;
      entry.crossingsPerHour += areaKm2 * flux[entry.index] * PER_HOUR;
    }
  }

  const hasFlux = (span: AltitudeSpan): boolean => source.layers.some((layer): boolean => !!commonPart(span, layer));
  return {
    ...headline(radar, scenario.altitude.referenceKm),
    overlap,
    areaKm2: sum(areasKm2),
    detectionsPerHour: spans.some(hasFlux) ? sum(ratesPerHour) : null,
    bins: spans.map(
      (span, i): ReferenceBin => ({
        ...span,
        ...sensitivityIn(radar, commonPart(span, overlap)),
        areaKm2: areasKm2[i],
        detectionsPerHour: hasFlux(span) ? ratesPerHour[i] : null,
      }),
    ),
    cumulative: spans.some(hasFlux) ? curve : [],
  };
}
