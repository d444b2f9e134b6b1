import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { BeamparkError, readFluxFile } from "../../core/index.ts";

export const SYNTHETIC_FLUX_URL = new URL("../../fixtures/synthetic-flux.csv", import.meta.url);
export const syntheticFlux = readFluxFile(readFileSync(SYNTHETIC_FLUX_URL)).flux;

export function expectWithin(actual, expected, share) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(share);
}

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(BeamparkError);
    return error;
  }
  throw new Error("The call did not throw.");
}

export function faultPaths(call) {
  return errorOf(call).issues.map((issue) => issue.path);
}

/** The same structure and text, with every number within 10⁻⁹ of the other. */
export function expectSameAnswer(actual, expected, path = "answer") {
  if (typeof expected === "number" && typeof actual === "number") {
    if (actual !== expected) expect(Math.abs(actual / expected - 1), path).toBeLessThanOrEqual(1e-9);
  } else if (typeof expected === "object" && expected !== null) {
    expect(Object.keys(actual ?? {}).sort(), path).toEqual(Object.keys(expected).sort());
    for (const key of Object.keys(expected)) expectSameAnswer(actual[key], expected[key], `${path}.${key}`);
  } else {
    expect(actual, path).toBe(expected);
  }
}
