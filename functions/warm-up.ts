import { checkBudget } from "../core/budget/slicing.ts";
import { readFluxFile } from "../core/flux/reader/read.ts";
import { fluxTableToCsv } from "../core/flux/table-csv.ts";
import { schedule } from "../core/plan/schedule.ts";
import { solve } from "../core/plan/solve.ts";
import { tile } from "../core/plan/tiles.ts";
import { binsToCsv } from "../core/predict/bins-csv.ts";
import { predict } from "../core/predict/predict.ts";
import { predictSlice } from "../core/predict/slices.ts";
import { PRESETS } from "../core/scenario/presets/index.ts";
import { scenarioFromQuery, scenarioToQuery } from "../core/scenario/query.ts";
import { resolveScenario } from "../core/scenario/resolve.ts";
import type { ScenarioInput } from "../core/scenario/types.ts";
import { parseJsonBytes } from "../core/text/json.ts";
import { fluxTableOf } from "../core/views/flux-view.ts";

const ROUNDS = 3;

/**
 * Runs each hot path until the engine has compiled it. Cold, a first prediction costs several times the 10 ms that a
 * request may take, while start-up is allowed a whole second. The work is a fixed count: there is no clock to go by.
 */
export function warmUp(): void {
  const template = fluxTableToCsv(fluxTableOf(resolveScenario({ preset: "husir-75e" })));
  for (let round = 0; round < ROUNDS; round++) {
    const { flux } = readFluxFile(new TextEncoder().encode(template));
    for (const preset of ["husir-75e", "goldstone-dss25", "ngat-c-vlbi"]) {
      const posted = new TextEncoder().encode(JSON.stringify({ preset, flux, detection: { thresholdDb: 20 } }));
      predict(parseJsonBytes(posted) as ScenarioInput);
      predict({ preset, flux: { model: "ordem96" } });
      predictSlice({ preset, area: { method: "grid" } }, { fromKm: 700, toKm: 750 });
    }
    for (const { id } of PRESETS) {
      const scenario = scenarioFromQuery(scenarioToQuery({ preset: id, transmitter: { powerKw: 500 } }));
      checkBudget(scenario);
      predict(scenario);
    }
    binsToCsv(
      solve({ preset: "goldstone-dss25" }, { vary: "transmitter.frequencyMhz", target: "minimumSizeMm", value: 3 })
        .result.bins,
    );
    schedule({ preset: "goldstone-dss25" });
    tile({ preset: "goldstone-dss25" });
  }
}
