import type { Flux } from "../scenario/types.ts";
import { catalogModel } from "./catalog.ts";
import type { FluxModel } from "./model.ts";
import { ordem96Model } from "./ordem96.ts";
import { tableModel } from "./table.ts";

export function fluxModelOf(flux: Flux): FluxModel {
  if (flux.model === "table") return tableModel(flux);
  return flux.model === "ordem96" ? ordem96Model(flux.year) : catalogModel();
}
