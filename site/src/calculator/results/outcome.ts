import { predictResolved } from "../../../../core/predict/predict.ts";
import type { Result } from "../../../../core/predict/result.ts";
import { type ModelRate, ratesByModel } from "../../../../core/predict/totals.ts";
import type { Setup } from "../../../../core/scenario/permalink.ts";
import type { Scenario } from "../../../../core/scenario/types.ts";

/** A result, and its rate under each built-in flux model. */
export interface Outcome {
  readonly result: Result;
  readonly catalogPerHour: number | null;
  readonly ordem96PerHour: number | null;
}

/** One of the scenarios on show: the present one, or a pin. */
export interface Trace extends Outcome {
  readonly setup: Setup;
  readonly name: string;
  /** 0 for the present scenario, and from 1 for the pins. It is also the place in the palette. */
  readonly place: number;
}

const outcomes: WeakMap<Scenario, Outcome> = new WeakMap();

export function remember(scenario: Scenario, result: Result): Outcome {
  const [catalog, ordem96] = ratesByModel(scenario);
  const rateOf = ({ flux, detectionsPerHour }: ModelRate): number | null =>
    flux.model === scenario.flux.model ? result.detectionsPerHour : detectionsPerHour;
  const outcome = { result, catalogPerHour: rateOf(catalog), ordem96PerHour: rateOf(ordem96) };
  outcomes.set(scenario, outcome);
  return outcome;
}

/** Computed here and once. A `grid` scenario has none until the Worker's answer has been remembered. */
export function outcomeOf(scenario: Scenario): Outcome | undefined {
  const known = outcomes.get(scenario);
  return known ?? (scenario.area.method === "grid" ? undefined : remember(scenario, predictResolved(scenario)));
}
