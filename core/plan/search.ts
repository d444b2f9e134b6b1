import { predictTotals, type Totals } from "../predict/totals.ts";
import type { Scenario } from "../scenario/types.ts";

/**
 * A search that asks for predictions without making them: it yields scenarios and is handed their totals.
 * So one search runs in this process, a few trials a request on the Worker, or through the fan-out client.
 */
export type Search<Answer> = Generator<readonly Scenario[], Answer, readonly Totals[]>;

export function runSearch<Answer>(search: Search<Answer>): Answer {
  let step = search.next([]);
  while (!step.done) step = search.next(step.value.map(predictTotals));
  return step.value;
}

export interface Sample {
  readonly x: number;
  readonly y: number;
}

const GOLDEN_SHARE: number = (3 - Math.sqrt(5)) / 2;

/** Golden-section search for the highest point between `low` and `high`, from a sample at least as high as they are. */
export function* climb(
  measure: (x: number) => Search<number>,
  low: number,
  best: Sample,
  high: number,
  steps: number,
): Search<Sample> {
  for (let step = 0; step < steps; step++) {
    const upwards = high - best.x > best.x - low;
    const x = best.x + GOLDEN_SHARE * ((upwards ? high : low) - best.x);
    const y = yield* measure(x);
    const better = y > best.y;
    if (better === upwards) low = better ? best.x : x;
    else high = better ? best.x : x;
    if (better) best = { x, y };
  }
  return best;
}
