import { tabulatedDetection } from "./detection.ts";
import type { FluxSource } from "./flux.ts";
import type { Radar } from "./radar.ts";
import { evenly, sortedOnce } from "./search.ts";
import { rcsM2Of } from "./size-model.ts";

/** Turns km² times flux per m² per year into a count an hour. */
export const PER_HOUR = 1e6 / 8766;

/** Even steps in log size across a source's range, with its own sizes and those of `alsoM` that it covers. */
export function denseSizesM({ sizesM }: FluxSource, steps: number, alsoM: readonly number[] = []): number[] {
  const [smallestM, largestM] = [sizesM[0], sizesM[sizesM.length - 1]];
  const evenM = evenly(Math.log(smallestM), Math.log(largestM), steps).map(Math.exp);
  return sortedOnce([...evenM, ...sizesM, ...alsoM].filter((m): boolean => m >= smallestM && m <= largestM));
}

/** From cumulative flux at `sizesM` to the part of it that is detected, summed from the largest size down. */
export function detectableFlux(
  radar: Radar,
  sizesM: readonly number[],
): (flux: ArrayLike<number>, snrOfSquareMetre: number) => Float64Array {
  const detection = tabulatedDetection(radar.threshold);
  const last = sizesM.length - 1;
  const middleRcsM2 = sizesM.map((m, i): number => rcsM2Of(Math.sqrt(m * (sizesM[i + 1] ?? m)), radar.wavelengthM));
  return (flux, snrOfSquareMetre): Float64Array => {
    const detected = new Float64Array(sizesM.length);
    detected[last] = flux[last] * detection(snrOfSquareMetre * middleRcsM2[last]);
    for (let i = last - 1; i >= 0; i--) {
      detected[i] = detected[i + 1] + (flux[i] - flux[i + 1]) * detection(snrOfSquareMetre * middleRcsM2[i]);
    }
    return detected;
  };
}
