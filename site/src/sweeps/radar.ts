import { findPreset, PRESETS } from "../../../core/scenario/presets/index.ts";
import type { Preset } from "../../../core/scenario/presets/preset.ts";
import { scenarioFromQuery, scenarioToQuery } from "../../../core/scenario/query.ts";
import { resolveScenario } from "../../../core/scenario/resolve.ts";
import type { Scenario } from "../../../core/scenario/types.ts";

/** The radar that the page studies, and the parts of an address that name it. */
export interface Radar {
  readonly scenario: Scenario;
  readonly name: string;
  /** Set if the scenario is this preset, unchanged. */
  readonly preset?: Preset;
  readonly query: string;
  /** With its `#`, or empty. */
  readonly fragment: string;
}

function presetEqualTo({ name: _name, ...scenario }: Scenario): Preset | undefined {
  const query = scenarioToQuery(scenario);
  return PRESETS.find(
    ({ id }: Preset): boolean => scenarioToQuery({ ...resolveScenario({ preset: id }), name: undefined }) === query,
  );
}

/** Throws a BeamparkError if the link is damaged. */
export function radarOf(query: string, fragment: string = ""): Radar {
  const scenario = scenarioFromQuery(query);
  const preset = presetEqualTo(scenario);
  const base = findPreset(new URLSearchParams(query).get("preset"));
  const name = scenario.name || preset?.name || (base ? `${base.name}, changed` : "Your radar");
  return { scenario, name, preset, query, fragment };
}
