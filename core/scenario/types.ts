import type * as v from "valibot";
import type { FluxTable } from "../flux/table-check.ts";
import type { scenarioSchema } from "./schema.ts";

/** A scenario as a caller writes it: a preset and changes to it, or every required field. */
export type ScenarioInput = v.InferInput<typeof scenarioSchema>;

type Section<Name extends keyof ScenarioInput> = NonNullable<ScenarioInput[Name]>;
type Having<Fields, Keys extends keyof Fields> = Readonly<Fields & Required<Pick<Fields, Keys>>>;

export type AreaMethod =
  | { readonly method: "contour" }
  | { readonly method: "frustum" }
  | { readonly method: "grid"; readonly gridPoints: number; readonly cylinders: number };

export type Flux =
  { readonly model: "catalog-2018" } | { readonly model: "ordem96"; readonly year: number } | FluxTable;

/** A checked scenario: no preset, every default filled in, and one of each set of alternatives. */
export interface Scenario {
  readonly name?: string;
  readonly transmitter: Having<
    Section<"transmitter">,
    "latitudeDeg" | "longitudeDeg" | "heightM" | "frequencyMhz" | "powerKw" | "pulseMs"
  >;
  /** A site, dish or gain that is left out is the transmitter's. */
  readonly receiver: Having<Section<"receiver">, "systemTemperatureK">;
  readonly pointing: Having<Section<"pointing">, "azimuthDeg" | "elevationDeg">;
  readonly detection: Readonly<Required<Section<"detection">>>;
  readonly altitude: Readonly<Required<Section<"altitude">>>;
  readonly area: AreaMethod;
  readonly flux: Flux;
}
