import type { FluxModel } from "../flux/model.ts";
import { altitudeAtRange, cosZenithAtRange, latitudeAtRange, rangeAtAltitude } from "../geometry/boresight.ts";
import {
  areaUpToKm2,
  type Contour,
  depthAtRange,
  fitContour,
  peakLossAtDepth,
  phaseAtDepth,
} from "../geometry/contour.ts";
import { frustumSideKm2 } from "../geometry/frustum.ts";
import { gridSideKm2 } from "../geometry/grid.ts";
import { indexAtOrBelow } from "../numerics/search.ts";
import { type Radar, snrPerM2 } from "../radar/radar.ts";
import { sizeMOfRcs } from "../radar/size-model.ts";
import { DB_PER_LN } from "../units.ts";
import { type BinRange, binEdgeKm } from "./bin-edges.ts";
import { type BinLayout, countSegments, createCounter, cumulativeCurve } from "./count-rate.ts";
import type { Bin, Slice } from "./result.ts";
import { cutSegments } from "./segments.ts";

export type Profile = Pick<Slice, "bins" | "cumulative" | "belowNoisePerHour">;

interface Areas extends BinLayout {
  readonly areasKm2: Float64Array;
}

/** Area, sensitivity and rate for some of a scenario's bins. A bin comes out the same whichever others are with it. */
export function computeBins(radar: Radar, model: FluxModel, { first, end }: BinRange): Profile {
  const count = end - first;
  const edgesKm = new Float64Array(count + 1);
  const rangesKm = new Float64Array(count + 1);
  for (let i = 0; i <= count; i++) {
    edgesKm[i] = binEdgeKm(radar.scenario.altitude, first + i);
    rangesKm[i] = rangeAtAltitude(radar.beams.boresight, edgesKm[i]);
  }
  const { overlap } = radar;
  const meetsOverlap = overlap !== null && overlap.nearKm < rangesKm[count] && overlap.farKm > rangesKm[0];
  const contour = meetsOverlap ? fitContour(radar.beams, overlap) : null;
  const areas = measureAreas(radar, contour, edgesKm, rangesKm);
  const counter = createCounter(radar, model, count);
  if (contour !== null)
    countSegments(counter, contour, cutSegments(radar, contour, model, edgesKm[0], edgesKm[count]), areas);

  const bins: Bin[] = [];
  for (let i = 0; i < count; i++) {
    const rate = covers(model, edgesKm[i], edgesKm[i + 1]) ? counter.counts.binsPerHour[i] : null;
    bins.push(
      describeBin(radar, contour, edgesKm[i], edgesKm[i + 1], rangesKm[i], rangesKm[i + 1], areas.areasKm2[i], rate),
    );
  }
  const cumulative = cumulativeCurve(counter, covers(model, edgesKm[0], edgesKm[count]));
  return { bins, cumulative, belowNoisePerHour: counter.counts.belowNoisePerHour };
}

/** True if any of the altitudes from `fromKm` to `toKm` has a flux. */
function covers(model: FluxModel, fromKm: number, toKm: number): boolean {
  let layer = indexAtOrBelow(model.fromKm, fromKm);
  if (model.toKm[layer] <= fromKm) layer++;
  return layer < model.fromKm.length && model.fromKm[layer] < toKm;
}

/** The method sets a bin's area. What each km² detects is the contour's, and is nothing outside the overlap. */
function measureAreas(radar: Radar, contour: Contour | null, edgesKm: Float64Array, rangesKm: Float64Array): Areas {
  const { beams, scenario } = radar;
  const { area } = scenario;
  const count = edgesKm.length - 1;
  const edgeDepths = new Float64Array(count + 1);
  const areasKm2 = new Float64Array(count);
  const areaScales = new Float64Array(count).fill(1);
  if (contour !== null) {
    for (let i = 0, belowKm2 = 0; i <= count; i++) {
      edgeDepths[i] = depthAtRange(contour, rangesKm[i]);
      if (i > 0 && edgeDepths[i] === edgeDepths[i - 1]) continue;
      const upToKm2 = areaUpToKm2(contour, phaseAtDepth(edgeDepths[i]));
      if (i > 0) areasKm2[i - 1] = Math.max(upToKm2 - belowKm2, 0);
      belowKm2 = upToKm2;
    }
  }
  for (let i = 0; area.method !== "contour" && i < count; i++) {
    const bin = { nearKm: rangesKm[i], farKm: rangesKm[i + 1] };
    const contourKm2 = areasKm2[i];
    const cosZenith = cosZenithAtRange(
      beams.boresight,
      rangeAtAltitude(beams.boresight, (edgesKm[i] + edgesKm[i + 1]) / 2),
    );
    if (area.method === "frustum") areasKm2[i] = cosZenith * frustumSideKm2(beams, bin.nearKm, bin.farKm);
    if (contour === null || contourKm2 === 0) continue;
    if (area.method === "grid") {
      areasKm2[i] = cosZenith * gridSideKm2(beams, contour, bin, area.gridPoints, area.cylinders);
      areaScales[i] = areasKm2[i] / contourKm2;
    } else {
      const overlappedKm2 = frustumSideKm2(
        beams,
        Math.max(bin.nearKm, contour.nearKm),
        Math.min(bin.farKm, contour.farKm),
      );
      areaScales[i] = (cosZenith * overlappedKm2) / contourKm2;
    }
  }
  return { edgeDepths, areasKm2, areaScales };
}

function describeBin(
  radar: Radar,
  overlap: Contour | null,
  fromKm: number,
  toKm: number,
  nearKm: number,
  farKm: number,
  areaKm2: number,
  detectionsPerHour: number | null,
): Bin {
  const { beams } = radar;
  const minimumInclinationDeg = Math.abs(
    latitudeAtRange(beams.boresight, rangeAtAltitude(beams.boresight, (fromKm + toKm) / 2)),
  );
  if (overlap === null || overlap.nearKm >= farKm || overlap.farKm <= nearKm) {
    return { fromKm, toKm, areaKm2, peakGainDb: null, minimumSizeMm: null, detectionsPerHour, minimumInclinationDeg };
  }
  const lowKm = overlap.nearKm > nearKm ? altitudeAtRange(beams.boresight, overlap.nearKm) : fromKm;
  const highKm = overlap.farKm < farKm ? altitudeAtRange(beams.boresight, overlap.farKm) : toKm;
  const rangeKm = rangeAtAltitude(beams.boresight, (lowKm + highKm) / 2);
  const loss = peakLossAtDepth(overlap, depthAtRange(overlap, rangeKm));
  const minimumSizeMm =
    1000 * sizeMOfRcs((radar.threshold * Math.exp(loss)) / snrPerM2(radar, rangeKm), radar.wavelengthM);
  return {
    fromKm,
    toKm,
    areaKm2,
    peakGainDb: 0 - DB_PER_LN * loss,
    minimumSizeMm,
    detectionsPerHour,
    minimumInclinationDeg,
  };
}
