import { BeamparkError, collect, type Issue, throwIfAny } from "../errors.ts";
import { checkRequired, fillDefaults, settleReceiver } from "./complete.ts";
import { crossCheck } from "./cross-checks.ts";
import { flatten, nest, type Values } from "./fields.ts";
import { layOver, overridePhysically } from "./override.ts";
import { findPreset, unknownPresetMessage } from "./presets/index.ts";
import { readInput } from "./read-input.ts";
import type { Scenario, ScenarioInput } from "./types.ts";

/** Checks a scenario, applies its preset and fills in its defaults. Throws a BeamparkError with every fault. */
export function resolveScenario(input: unknown): Scenario {
  const issues: Issue[] = [];
  return resolveValues(readInput(input, issues), issues);
}

/** `issues` holds the faults already found in `values`, and is reported along with any more. */
export function resolveValues(values: Values | null, issues: Issue[]): Scenario {
  if (values === null) throw new BeamparkError(issues);
  if (!values.has("preset")) return finish(values, issues, true);
  const id = values.get("preset");
  values.delete("preset");
  const preset = findPreset(id);
  if (preset !== undefined) return finish(overridePhysically(flatten(preset.scenario), values, issues), issues, true);
  if (typeof id === "string") issues.unshift({ path: "preset", message: unknownPresetMessage(id) });
  // With its preset unknown, nobody can say what else a scenario lacks.
  return finish(values, issues, false);
}

/** Changes a resolved scenario as a preset is changed: each antenna holds its efficiency unless its gain is given. */
export function overrideScenario(base: Scenario, changes: ScenarioInput): Scenario {
  const issues: Issue[] = [];
  return overrideValues(base, readInput(changes, issues), issues);
}

export function overrideValues(base: Scenario, changes: Values | null, issues: Issue[]): Scenario {
  if (changes?.has("preset"))
    issues.push({ path: "preset", message: "A preset is a base, and cannot be laid over a whole scenario." });
  if (changes === null) throw new BeamparkError(issues);
  return finish(overridePhysically(flatten(base), changes, issues), issues, true);
}

/**
 * A scenario file with changes on top. A file that is whole in itself is changed as a preset is; one that is not is
 * simply completed by them.
 */
export function resolveWithChanges(input: unknown, changes: Values, issues: Issue[]): Scenario {
  const values = readInput(input, issues);
  if (values === null) throw new BeamparkError(issues);
  if (!changes.has("preset") && issues.length === 0) {
    const whole = resolveIfWhole(values);
    if (whole !== undefined) return overrideValues(whole, changes, issues);
  }
  return resolveValues(layOver(values, changes), issues);
}

function resolveIfWhole(values: Values): Scenario | undefined {
  return collect([], (): Scenario => resolveValues(new Map(values), []));
}

function finish(values: Values, issues: Issue[], mustBeWhole: boolean): Scenario {
  if (mustBeWhole) checkRequired(values, issues);
  fillDefaults(values, issues);
  settleReceiver(values);
  crossCheck(values, issues);
  throwIfAny(issues);
  return nest(values) as Scenario;
}
