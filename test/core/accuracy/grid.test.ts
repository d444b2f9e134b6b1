import { describe, expect, it } from "vitest";
import { predict, resolveScenario, type Scenario } from "../../../core/index.ts";
import { everyPointGridAreaKm2 } from "../../reference/every-point-grid.ts";
import { FAMILIES, memberOf, TESTED_MEMBERS } from "../../reference/families.ts";

/** Five bins over the overlap and a little more, so that the planes find it however short it is. */
function gridded(scenario: Scenario, gridPoints: number): Scenario {
  const { fromKm, toKm } = predict(scenario).geometry.overlap ?? expect.unreachable("The beams must overlap.");
  const marginKm = (toKm - fromKm) / 7;
  const [minKm, maxKm] = [Math.max(100, fromKm - marginKm), Math.min(500_000, toKm + marginKm)];
  const altitude = { ...scenario.altitude, minKm, maxKm, binKm: Math.max(0.001, (maxKm - minKm) / 4.5) };
  return { ...scenario, altitude, area: { method: "grid", gridPoints, cylinders: 3 } };
}

/** One grid point more or less would move a bin's area by far more than this allows. Returns the total. */
function expectSameHulls(scenario: Scenario) {
  const expectedKm2 = everyPointGridAreaKm2(scenario);
  const { bins, areaKm2 } = predict(scenario);
  expect(bins).toHaveLength(expectedKm2.length);
  bins.forEach((bin, i) => {
    expect(Math.abs(bin.areaKm2 - expectedKm2[i])).toBeLessThanOrEqual(1e-7 * expectedKm2[i]);
  });
  return areaKm2;
}

describe("the grid method gives the same hull as visiting every point", () => {
  describe.each(["husir-20s", "goldstone-dss25", "ngat-c-vlba", "tira-effelsberg"])("for %s", (preset) => {
    it.each([9, 10, 51, 150])("with %i points a side", (gridPoints) => {
      expect(expectSameHulls(gridded(resolveScenario({ preset }), gridPoints))).toBeGreaterThan(0);
    });
  });

  it.each([2, 3])("with %i points a side, too few to enclose anything", (gridPoints) => {
    expect(expectSameHulls(gridded(resolveScenario({ preset: "husir-75e" }), gridPoints))).toBe(0);
  });

  // A grid this coarse misses a far narrower receiver beam altogether, which would leave nothing to compare.
  it.each(FAMILIES.filter(({ name }) => !name.includes("narrower")))("for $name", (family) => {
    let totalKm2 = 0;
    for (let member = 0; member < TESTED_MEMBERS; member++) {
      for (const gridPoints of [40, 41]) totalKm2 += expectSameHulls(gridded(memberOf(family, member), gridPoints));
    }
    expect(totalKm2).toBeGreaterThan(0);
  });
});
