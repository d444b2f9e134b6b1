import { expect, it } from "vitest";
import { checkBudget, slicesWithinBudget } from "../../../core/budget/slicing.ts";
import { PRESETS, resolveScenario } from "../../../core/index.ts";
import { errorOf } from "../../support/expect.ts";
import { madeUpTable } from "../../support/tables.ts";

const slicesOf = (input) => slicesWithinBudget(resolveScenario(input));

it.each(PRESETS)("$id fits one request with either model, a 320-row table or 2 km bins", ({ id: preset }) => {
  const inputs = [{}, { flux: { model: "ordem96" } }, { flux: madeUpTable(320) }, { altitude: { binKm: 2 } }];
  expect(inputs.map((input) => slicesOf({ preset, ...input }).length)).toEqual([1, 1, 1, 1]);
});

it.each([{ area: { method: "grid" } }, { altitude: { binKm: 0.4 } }, { flux: madeUpTable(5000) }])(
  "cuts heavy work %# into the longest slices that fit",
  (heavy) => {
    const scenario = resolveScenario({ preset: "husir-75e", ...heavy });
    const slices = slicesWithinBudget(scenario);
    expect(slices.length).toBeGreaterThan(1);
    expect([400, ...slices.map(({ toKm }) => toKm)]).toEqual([...slices.map(({ fromKm }) => fromKm), 2000]);
    for (const slice of slices) expect(slicesWithinBudget(scenario, slice)).toEqual([slice]);
    for (const { fromKm, toKm } of slices.slice(0, -1)) {
      expect(errorOf(() => checkBudget(scenario, { fromKm, toKm: toKm + scenario.altitude.binKm })).code).toBe(
        "over-budget",
      );
    }
  },
);

it("says which setting to lower, and how far, when one bin cannot fit", () => {
  const area = { method: "grid", gridPoints: 1000, cylinders: 200 };
  const [{ path, message }] = errorOf(() => slicesOf({ preset: "husir-75e", area })).issues;
  expect(path).toBe("area.cylinders");
  const cylinders = Number(/from 200 to (\d+)/.exec(message)[1]);
  expect(slicesOf({ preset: "husir-75e", area: { ...area, cylinders } })).toHaveLength(320);
  expect(
    errorOf(() => slicesOf({ preset: "husir-75e", flux: madeUpTable(5000), altitude: { binKm: 1600 } })).issues[0].path,
  ).toBe("altitude.binKm");
});
