import * as v from "valibot";
import { inputError } from "../errors.ts";
import { spaced } from "../numerics/search.ts";
import { rcsM2OfSize, type ScatteringRegime, scatteringRegime, sizeMOfRcs } from "../radar/size-model.ts";
import { numberField } from "../scenario/field.ts";
import { readOptions } from "../scenario/options.ts";
import { SECTIONS } from "../scenario/schema.ts";
import { fromDb, toDb, wavelengthMOf } from "../units.ts";

export const sizeOptionsSchema = v.object({
  frequencyMhz: SECTIONS.transmitter.frequencyMhz,
  rcsDbsm: v.optional(
    numberField({ label: "Radar cross-section", unit: "dBsm", min: -400, max: 200, help: "Give this or sizeMm." }),
  ),
  sizeMm: v.optional(numberField({ label: "Size", unit: "mm", min: 1e-6, max: 1e9, help: "Give this or rcsDbsm." })),
});

export type SizeOptions = v.InferInput<typeof sizeOptionsSchema>;

export interface SizeConversion {
  readonly frequencyMhz: number;
  readonly rcsDbsm: number;
  readonly sizeMm: number;
  readonly regime: ScatteringRegime;
}

function conversionOfSize(frequencyMhz: number, sizeMm: number): SizeConversion {
  const wavelengthM = wavelengthMOf(frequencyMhz);
  const rcsM2 = rcsM2OfSize(sizeMm / 1000, wavelengthM);
  return { frequencyMhz, rcsDbsm: toDb(rcsM2), sizeMm, regime: scatteringRegime(rcsM2, wavelengthM) };
}

/** NASA's size estimation model, from a radar cross-section to a size or back. */
export function convertSize(options: SizeOptions): SizeConversion {
  const { frequencyMhz, rcsDbsm, sizeMm } = readOptions(sizeOptionsSchema, options);
  if (rcsDbsm === undefined) {
    if (sizeMm === undefined) throw inputError("rcsDbsm", "Missing. Give rcsDbsm, or sizeMm in its place.");
    return conversionOfSize(frequencyMhz, sizeMm);
  }
  if (sizeMm !== undefined) throw inputError("sizeMm", "rcsDbsm and sizeMm are alternatives. Give only one.");
  const wavelengthM = wavelengthMOf(frequencyMhz);
  const rcsM2 = fromDb(rcsDbsm);
  return {
    frequencyMhz,
    rcsDbsm,
    sizeMm: 1000 * sizeMOfRcs(rcsM2, wavelengthM),
    regime: scatteringRegime(rcsM2, wavelengthM),
  };
}

/** Murray's Figure 19: the size model from 0.1 mm to 1 m. */
export function sizeCurve(frequencyMhz: number): SizeConversion[] {
  return spaced(0.1, 1000, 121, "log").map((sizeMm: number): SizeConversion => conversionOfSize(frequencyMhz, sizeMm));
}
