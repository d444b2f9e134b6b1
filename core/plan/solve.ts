import { BeamparkError, inputError } from "../errors.ts";
import { nextShare } from "../numerics/roots.ts";
import { clamp } from "../numerics/search.ts";
import { predictResolved } from "../predict/predict.ts";
import type { Result } from "../predict/result.ts";
import { withUnit } from "../scenario/field.ts";
import type { Scenario, ScenarioInput } from "../scenario/types.ts";
import { rounded } from "../units.ts";
import { climb, runSearch, type Sample, type Search } from "./search.ts";
import { SOLVE_TARGETS, type SolveOptions } from "./solve-options.ts";
import { type Problem, problemOf } from "./solve-problem.ts";

export interface Solution {
  /** The input's value at which the target is met. */
  readonly value: number;
  readonly vary: string;
  readonly target: string;
  /** False if the result both rises and falls over the range searched. */
  readonly monotonic: boolean;
  /** Rough places of any other solutions. */
  readonly otherValues: readonly number[];
  /** Which solution was taken, where there was a choice. */
  readonly note: string | null;
  readonly result: Result;
}

/** A solution before its last, whole prediction. */
export type Found = Omit<Solution, "result"> & { readonly scenario: Scenario };

type Bracket = readonly [Sample, Sample];

/** In the log of the result: the search stops at the first, and an answer past the second is no answer. */
const CLOSE_ENOUGH = 2e-5;
const MOST_MISS = 9e-4;
const MOST_ROOT_STEPS = 40;
const EDGE_STEPS = 12;
const CLIMB_STEPS = 12;

/** The value of one input at which a result meets a target. Throws "out-of-reach", with the best to be had, if none does. */
export function solve(input: ScenarioInput, options: SolveOptions): Solution {
  const { scenario, ...found } = runSearch(solveSearch(input, options));
  return { ...found, result: predictResolved(scenario) };
}

export function* solveSearch(input: ScenarioInput, options: SolveOptions): Search<Found> {
  const problem = problemOf(input, options);
  let samples = yield* problem.measureAll(problem.scanXs);
  if (bracketsIn(samples).length === 0) samples = yield* lookCloser(problem, samples);
  const distance = (bracket: Bracket): number => Math.abs(crossingX(bracket) - problem.currentX);
  const brackets = bracketsIn(samples).sort((a: Bracket, b: Bracket): number => distance(a) - distance(b));
  for (const [i, bracket] of brackets.entries()) {
    const root = yield* closeIn(problem, bracket);
    if (Math.abs(root.y) <= MOST_MISS) return describe(problem, root, samples, brackets.slice(i + 1));
    samples.push(root);
  }
  throw outOfReach(problem, samples);
}

function bracketsIn(samples: readonly Sample[]): Bracket[] {
  return samples.flatMap((sample: Sample, i: number): Bracket[] => {
    if (Math.abs(sample.y) <= CLOSE_ENOUGH) return [[sample, sample]];
    const next = samples[i + 1];
    return next !== undefined && Math.abs(next.y) > CLOSE_ENOUGH && sample.y * next.y < 0 ? [[sample, next]] : [];
  });
}

function crossingX([a, b]: Bracket): number {
  return a === b ? a.x : a.x + ((b.x - a.x) * a.y) / (a.y - b.y);
}

function closestOf(samples: readonly Sample[]): Sample {
  return samples.reduce(
    (best: Sample, sample: Sample): Sample =>
      Math.abs(sample.y) < Math.abs(best.y) || Number.isNaN(best.y) ? sample : best,
  );
}

/** No two samples straddle the target. It may still lie at a peak between them, or by the edge of what is valid. */
function* lookCloser(problem: Problem, samples: Sample[]): Search<Sample[]> {
  const closest = closestOf(samples);
  if (Number.isNaN(closest.y)) return samples;
  const i = samples.indexOf(closest);
  const found = [...samples];
  const neighbours = [samples[i - 1] ?? closest, samples[i + 1] ?? closest];
  for (const [side, neighbour] of neighbours.entries()) {
    if (!Number.isNaN(neighbour.y)) continue;
    let valid = closest;
    for (let step = 0, invalidX = neighbour.x; step < EDGE_STEPS; step++) {
      const [middle] = yield* problem.measureAll([(valid.x + invalidX) / 2]);
      if (Number.isNaN(middle.y)) invalidX = middle.x;
      else valid = middle;
    }
    neighbours[side] = valid;
    found.push(valid);
  }
  if (samples.length > 3 && closestOf(found) === closest) {
    const sign = -Math.sign(closest.y);
    function* height(x: number): Search<number> {
      return sign * (yield* problem.measure(x));
    }
    const top = yield* climb(
      height,
      neighbours[0].x,
      { x: closest.x, y: sign * closest.y },
      neighbours[1].x,
      CLIMB_STEPS,
    );
    found.push({ x: top.x, y: sign * top.y });
  }
  return found.sort((a: Sample, b: Sample): number => a.x - b.x);
}

/** Chandrupatla's method, as in findRoot, but asking for each value and stopping on the result's error. */
function* closeIn(problem: Problem, [a, b]: Bracket): Search<Sample> {
  let share = a.y / (a.y - b.y);
  for (let step = 0; step < MOST_ROOT_STEPS && Math.abs(closestOf([a, b]).y) > CLOSE_ENOUGH; step++) {
    const [newest] = yield* problem.measureAll([a.x + clamp(share, 1e-6, 1 - 1e-6) * (b.x - a.x)]);
    if (Number.isNaN(newest.y)) break;
    const dropped = newest.y * a.y > 0 ? a : b;
    [a, b] = [newest, dropped === a ? b : a];
    share = nextShare(a.x, b.x, dropped.x, a.y, b.y, dropped.y);
  }
  return closestOf([a, b]);
}

function stepsOf(samples: readonly Sample[]): { rises: boolean; falls: boolean } {
  const ys = samples.map((sample: Sample): number => sample.y).filter(Number.isFinite);
  const steps = ys.slice(1).map((y: number, i: number): number => y - ys[i]);
  return {
    rises: steps.some((step: number): boolean => step > MOST_MISS),
    falls: steps.some((step: number): boolean => step < -MOST_MISS),
  };
}

function describe(problem: Problem, root: Sample, samples: readonly Sample[], others: readonly Bracket[]): Found {
  const { options, variation } = problem;
  const { rises, falls } = stepsOf(samples);
  const value = problem.inputAt(root.x);
  const otherValues = others.map((bracket: Bracket): number => rounded(problem.inputAt(crossingX(bracket))));
  const show = (input: number): string => withUnit(rounded(input, 6), variation.info.unit);
  const choice =
    otherValues.length === 0
      ? "This is the only solution found."
      : `This is the solution nearest the present ${show(variation.current)}. Others lie near ${otherValues.slice(0, 5).map(show).join(" and ")}: set from and to around one to get it.`;
  const shape =
    rises && falls ? `The ${SOLVE_TARGETS[options.target].label} both rises and falls with ${options.vary}. ` : "";
  const note = shape === "" && otherValues.length === 0 ? null : shape + choice;
  return {
    value,
    vary: options.vary,
    target: options.target,
    monotonic: !(rises && falls),
    otherValues,
    note,
    scenario: variation.at(value),
  };
}

function outOfReach(problem: Problem, samples: readonly Sample[]): BeamparkError {
  const { options, variation } = problem;
  const { label, unit } = SOLVE_TARGETS[options.target];
  const closest = closestOf(samples);
  if (Number.isNaN(closest.y)) {
    // If the input itself is at fault, this throws the reason.
    variation.at(problem.inputAt(problem.currentX));
    return inputError(
      "target",
      `The ${label} has no value for any ${options.vary} tried. The scenario's warnings say why.`,
    );
  }
  const best = { value: problem.inputAt(closest.x), achieved: problem.achievedOf(closest.y) };
  const { rises, falls } = stepsOf(samples);
  const show = (input: number): string => withUnit(rounded(input, 5), variation.info.unit);
  const reason =
    rises || falls
      ? `With ${options.vary} from ${options.from} to ${show(options.to)}, the best is ${rounded(best.achieved, 4)} ${unit}, at ${show(best.value)}.`
      : `It stays at ${rounded(best.achieved, 4)} ${unit} whatever ${options.vary} is. Vary another input.`;
  return new BeamparkError(
    [{ path: "value", message: `A ${label} of ${options.value} ${unit} is out of reach. ${reason}` }],
    "out-of-reach",
    { best },
  );
}
