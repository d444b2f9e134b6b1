import { BeamparkError } from "../errors.ts";
import type { Search } from "../plan/search.ts";
import { predictTotals, type Totals } from "../predict/totals.ts";
import type { Scenario } from "../scenario/types.ts";
import { requestWork, trialWork, WORK_BUDGET } from "./work.ts";

/** Building one trial's scenario, which a search must do again each time it is resumed. A solve checks each anew. */
export const REPLAY_WORK = { solve: 18, aim: 3 } as const;

export interface SearchCosts {
  readonly replayWork: number;
  /** What the caller has yet to do with an answer. */
  readonly closingWork: number;
}

/** Finding the ends of one tile. */
const TILE_WORK = 60;

export type SearchStep<Answer> =
  { readonly done: true; readonly answer: Answer } | { readonly done: false; readonly trials: readonly Totals[] };

function tooHeavy(): BeamparkError {
  const message =
    "A single trial of this search is more work than a request may do. Run it with the package's client or command, which fan each trial out in slices.";
  return new BeamparkError([{ path: "", message }], "over-budget", { slices: [] });
}

/**
 * Takes a search as far as one request may. Searches are deterministic, so the totals of the `known` trials are all
 * the state that it needs to go on.
 */
export function advanceSearch<Answer>(
  search: Search<Answer>,
  scenario: Scenario,
  known: readonly Totals[],
  { replayWork, closingWork }: SearchCosts,
): SearchStep<Answer> {
  const trials = [...known];
  let left = WORK_BUDGET - requestWork(scenario);
  let asked = 0;
  let step = search.next([]);
  for (; !step.done; step = search.next(trials.slice(asked - step.value.length, asked))) {
    left -= replayWork * step.value.length;
    for (const trial of step.value) {
      if (asked++ < trials.length) continue;
      const work = trialWork(trial);
      if (work > WORK_BUDGET - requestWork(scenario)) throw tooHeavy();
      if (work > left && trials.length > known.length) return { done: false, trials };
      left -= work;
      trials.push(predictTotals(trial));
    }
  }
  return closingWork > left && trials.length > known.length
    ? { done: false, trials }
    : { done: true, answer: step.value };
}

/** For `tileSearch`: allows as many tiles as fit one request. */
export function tileAllowance(scenario: Scenario): (trial: Scenario) => boolean {
  const allowance = WORK_BUDGET - requestWork(scenario);
  let left = allowance;
  return (trial: Scenario): boolean => {
    const work = TILE_WORK + trialWork(trial);
    if (work > allowance) throw tooHeavy();
    left -= work;
    return left >= 0;
  };
}
