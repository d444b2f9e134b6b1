import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  mergeSlices,
  predict,
  predictSlice,
  type Result,
  type Scenario,
  scenarioFromQuery,
  scenarioToQuery,
} from "../../../core/index.ts";
import { anyScenario, extremeScenario, familyScenario } from "../../reference/arbitrary-scenarios.ts";
import { sortedOnce } from "../../reference/search.ts";

// PROPERTY_SCALE=100 PROPERTY_SEED=7 searches further than the everyday run.
const scale = Number(process.env.PROPERTY_SCALE ?? 1);
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const runs = (count: number) => ({ numRuns: count * scale, seed });

/** Rounding, and the precision that slices promise. */
const SLACK = 1e-9;
/** Near the smallest doubles, nine digits no longer exist. */
const LEAST_EXACT = 1e-300;

/** Every value in a result, by its path. */
function leaves(value: unknown, path = "", found = new Map<string, unknown>()) {
  if (typeof value !== "object" || value === null) return found.set(path, value);
  for (const [key, child] of Object.entries(value)) leaves(child, `${path}.${key}`, found);
  return found;
}

function faultsOf(result: Result) {
  const faults: string[] = [];
  for (const [path, value] of leaves(result)) {
    if (typeof value === "string" && /NaN|Infinity|undefined/.test(value)) faults.push(`${path} says "${value}"`);
    if (typeof value !== "number") continue;
    if (!Number.isFinite(value) || (value < 0 && /Km2$|PerHour$|Mm$/.test(path))) faults.push(`${path} is ${value}`);
  }
  result.cumulative.forEach((point, i) => {
    for (const key of ["detectionsPerHour", "crossingsPerHour"] as const) {
      const before = result.cumulative[i - 1]?.[key] ?? Number.POSITIVE_INFINITY;
      if ((point[key] ?? 0) > before * (1 + SLACK)) faults.push(`${key} rises at ${point.sizeMm} mm`);
    }
    if ((point.detectionsPerHour ?? 0) > (point.crossingsPerHour ?? Number.POSITIVE_INFINITY) * (1 + SLACK)) {
      faults.push(`more is detected than crosses at ${point.sizeMm} mm`);
    }
  });
  return faults;
}

function differences(actual: Result, expected: Result) {
  const [got, wanted] = [leaves(actual), leaves(expected)];
  return [...new Set([...got.keys(), ...wanted.keys()])].flatMap((path) => {
    const [a, b] = [got.get(path), wanted.get(path)];
    const close =
      typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= SLACK * Math.max(Math.abs(b), LEAST_EXACT);
    return close || a === b ? [] : [`${path} is ${a}, not ${b}`];
  });
}

function withBins(scenario: Scenario, binKm: number): Scenario {
  const maxKm = Math.min(scenario.altitude.maxKm, scenario.altitude.minKm + 3000);
  return { ...scenario, area: { method: "contour" }, altitude: { ...scenario.altitude, maxKm, binKm } };
}

describe("any valid scenario", () => {
  it("gives finite numbers, no negative area or rate, and a cumulative curve that never rises", async () => {
    const isSound = fc.property(anyScenario, (scenario) => {
      expect(faultsOf(predict(scenario))).toEqual([]);
    });
    await fc.assert(isSound, runs(300));
  });

  it("has contour totals within 0.5 % between bins of 1 km and 200 km", async () => {
    const ignoresBins = fc.property(anyScenario, (scenario) => {
      const [fine, coarse] = [predict(withBins(scenario, 1)), predict(withBins(scenario, 200))];
      expect(coarse.detectionsPerHour === null).toBe(fine.detectionsPerHour === null);
      for (const key of ["areaKm2", "detectionsPerHour"] as const) {
        expect(Math.abs((coarse[key] ?? 0) - (fine[key] ?? 0))).toBeLessThanOrEqual(0.005 * (fine[key] ?? 0));
      }
    });
    await fc.assert(ignoresBins, runs(100));
  });

  it("never detects less with more power", async () => {
    const factor = fc.constantFrom(1.0001, 1.01, 1.3, 10, 1e4);
    const gainsFromPower = fc.property(anyScenario, factor, (scenario, times) => {
      const powerKw = Math.min(1e7, scenario.transmitter.powerKw * times);
      const weaker = predict(scenario);
      const stronger = predict({ ...scenario, transmitter: { ...scenario.transmitter, powerKw } });
      expect(stronger.areaKm2).toBe(weaker.areaKm2);
      expect(stronger.minimumSizeMm ?? 0).toBeLessThanOrEqual(weaker.minimumSizeMm ?? 0);
      expect(stronger.detectionsPerHour ?? 0).toBeGreaterThanOrEqual((weaker.detectionsPerHour ?? 0) * (1 - SLACK));
    });
    await fc.assert(gainsFromPower, runs(120));
  });

  it("gives the same result when its resolved scenario is sent back, as it is, as JSON or as a query", async () => {
    const comesBack = fc.property(anyScenario, (scenario) => {
      const first = predict(scenario);
      const sentBack = [
        first.scenario,
        JSON.parse(JSON.stringify(first.scenario)),
        scenarioFromQuery(scenarioToQuery(first.scenario)),
      ];
      for (const again of sentBack) expect(JSON.stringify(predict(again))).toBe(JSON.stringify(first));
    });
    await fc.assert(comesBack, runs(60));
  });

  it("merges from slices, however cut and in any order, to the single call's result", async () => {
    const cuts = fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 8 });
    const merges = fc.property(anyScenario, cuts, (scenario, draws) => {
      const whole = predict(scenario);
      const { bins } = whole;
      const starts = sortedOnce([0, ...draws.map((draw) => draw % bins.length)]);
      const slices = starts
        .map((start, i) => ({
          span: { fromKm: bins[start].fromKm, toKm: bins[(starts[i + 1] ?? bins.length) - 1].toKm },
          turn: draws[i % draws.length],
        }))
        .sort((a, b) => a.turn - b.turn)
        .map(({ span }) => JSON.parse(JSON.stringify(predictSlice(scenario, span))));
      expect(differences(mergeSlices(scenario, slices), whole)).toEqual([]);
    });
    await fc.assert(merges, runs(100));
  });
});

describe("the drawn scenarios", () => {
  it("detect something with every area method and flux model, from one site and from two", async () => {
    const detecting = (await fc.sample(extremeScenario, { numRuns: 600, seed: 1 }))
      .map((scenario) => predict(scenario))
      .filter((result) => (result.detectionsPerHour ?? 0) > 0);
    const kinds = detecting.map((r) => `${r.scenario.area.method} ${r.scenario.flux.model} ${r.geometry.monostatic}`);
    expect(new Set(kinds).size).toBe(3 * 3 * 2);
  });

  it("have overlapping beams whenever they come from a family", async () => {
    const areasKm2 = (await fc.sample(familyScenario, { numRuns: 30, seed: 1 })).map(
      (scenario) => predict(scenario).areaKm2,
    );
    expect(Math.min(...areasKm2)).toBeGreaterThan(0);
  });
});
