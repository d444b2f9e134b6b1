import { scenarioToQuery } from "../../../core/scenario/query.ts";
import type { ScenarioInput } from "../../../core/scenario/types.ts";

export function calculatorHref(scenario: ScenarioInput): string {
  return `/calculator?${scenarioToQuery(scenario)}`;
}
