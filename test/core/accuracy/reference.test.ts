import { describe, expect, it } from "vitest";
import { resolveScenario } from "../../../core/index.ts";
import converged from "../../../fixtures/converged.json" with { type: "json" };
import { bruteForce } from "../../reference/brute-force.ts";
import { exactDetection, tabulatedDetection } from "../../reference/detection.ts";
import { pchip } from "../../reference/pchip.ts";
import { SYNTHETIC_FLUX } from "../../reference/random-tables.ts";

describe("the reference itself, against SciPy", () => {
  it.each(["husir-75e", "lat-uhf", "ngat-c-vlba"] as const)("gives the converged values of %s", (preset) => {
    const expected = converged.presets[preset];
    const actual = bruteForce(resolveScenario({ preset, altitude: { binKm: 400 }, flux: SYNTHETIC_FLUX }), []);
    expect(actual.minimumRcsDbsm).toBeCloseTo(expected.minimumRcsDbsm, 2);
    for (const key of ["minimumSizeMm", "areaKm2", "detectionsPerHour"] as const) {
      expect((actual[key] ?? 0) / expected[key], key).toBeCloseTo(1, 3);
    }
  });

  it("gives Marcum's Q₂, less its false alarms", () => {
    const [snr, threshold] = [3.1622766 ** 2 / 2, 1.7941 ** 2 / 2];
    const falseAlarm = (1 + threshold) * Math.exp(-threshold);
    const expected = (0.977876303326807 - falseAlarm) / (1 - falseAlarm);
    expect(exactDetection(threshold)(snr)).toBeCloseTo(expected, 10);
    expect(tabulatedDetection(threshold)(snr)).toBeCloseTo(expected, 4);
  });

  it("gives PchipInterpolator's values", () => {
    expect(pchip([0, 1.2, 2, 5, 10, 11], [2, 2.1, 1, 0, 0, 3])(2.5)).toBeCloseTo(0.714763623953731, 12);
    expect(pchip([0, 0.1, 0.25, 0.35], [279.35, 2500, 1500, 1000])(0.05)).toBeCloseTo(1811.6220833, 6);
  });
});
