import { readFileSync } from "node:fs";
import type { FluxTable } from "../../core/index.ts";
import type { Random } from "./random.ts";

function readSyntheticFlux(): FluxTable {
  const text = readFileSync(new URL("../../fixtures/synthetic-flux.csv", import.meta.url), "utf8");
  const [heads, ...rows] = text
    .trim()
    .split("\n")
    .map((line): number[] => line.split(",").map(Number));
  return {
    model: "table",
    sizesM: heads.slice(1),
    altitudesKm: rows.map((row): number => row[0]),
    values: rows.map((row): number[] => row.slice(1)),
  };
}

export const SYNTHETIC_FLUX: FluxTable = readSyntheticFlux();

export interface TableShape {
  /** Rows end in zeros, and some are nothing else. */
  readonly zeros?: boolean;
  readonly gaps?: boolean;
  /** Under two decades of size, in few columns. */
  readonly shortSizes?: boolean;
}

function ascending(count: number, first: number, next: (last: number) => number): number[] {
  const values = [first];
  while (values.length < count) values.push(next(values[values.length - 1]));
  return values;
}

/** Uneven in both altitude and size, with every row a curve of its own. */
export function randomTable({ between, logBetween, oneOf }: Random, shape: TableShape): FluxTable {
  const sizesM = shape.shortSizes
    ? ascending(oneOf([2, 3, 4]), logBetween(1e-3, 1e-2), (m): number => m * logBetween(1.1, 4))
    : ascending(oneOf([6, 7, 8]), logBetween(1e-6, 1e-4), (m): number => m * logBetween(2, 7));
  const edgesKm = ascending(20, between(150, 600), (km): number => km + logBetween(5, 300));
  const row = (): number[] => {
    const positiveCount = shape.zeros ? Math.floor(between(0, sizesM.length + 1)) : sizesM.length;
    let flux = logBetween(1e-3, 10);
    return sizesM.map((m, i): number => {
      if (i > 0) flux *= (sizesM[i - 1] / m) ** Math.max(0, between(-0.5, 4.5));
      return i < positiveCount ? flux : 0;
    });
  };
  if (!shape.gaps) return { model: "table", sizesM, altitudesKm: edgesKm, values: edgesKm.map(row) };
  const fromKm = edgesKm.slice(0, -1);
  const toKm = fromKm.map((km, i): number => oneOf([edgesKm[i + 1], between(km, edgesKm[i + 1])]));
  return { model: "table", sizesM, fromKm, toKm, values: fromKm.map(row) };
}
