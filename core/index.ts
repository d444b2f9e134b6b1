// The core's public face. Whatever is exported here is released: it keeps working in every later version.
export { type AltitudeSpan, BeamparkError, type ErrorCode, type ErrorDetails, type Issue } from "./errors.ts";
export type { FluxTable } from "./flux/table-check.ts";
export { LIMITS } from "./limits.ts";
export { predict } from "./predict/predict.ts";
export type * from "./predict/result.ts";
export { MODEL_VERSION } from "./predict/result.ts";
export { mergeSlices, predictSlice } from "./predict/slices.ts";
export { type ModelRate, ratesByModel } from "./predict/totals.ts";
export { findPreset, PRESETS } from "./scenario/presets/index.ts";
export type { Preset, PresetGroup, Published, Source } from "./scenario/presets/preset.ts";
export { scenarioFromQuery, scenarioToQuery } from "./scenario/query.ts";
export { overrideScenario, resolveScenario } from "./scenario/resolve.ts";
export type { AreaMethod, Flux, Scenario, ScenarioInput } from "./scenario/types.ts";
export { type BinnedFluxTable, fluxTableOf } from "./views/flux-view.ts";
export { convertSize, type SizeConversion, type SizeOptions } from "./views/size.ts";
