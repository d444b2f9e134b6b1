import { describe, expect, it } from "vitest";
import { resolveScenario } from "../../../core/index.ts";
import { crossingRatio } from "../../reference/monte-carlo.ts";

const FLIGHT = { layers: 1000, tracksPerLayer: 70 };

describe("level tracks enter the −6 dB surface at flux times side area", () => {
  it.each([
    ["a zenith beam from one site", { preset: "husir-75e", pointing: { elevationDeg: 90 } }],
    ["a zenith beam with a distant receiver", { preset: "ngat-c-vlba" }],
    ["HUSIR at 20° to the south", { preset: "husir-20s" }],
  ])("for %s", (_, input) => {
    const { value, standardError } = crossingRatio(resolveScenario(input), FLIGHT);
    expect(standardError).toBeLessThan(0.005);
    expect(Math.abs(value - 1)).toBeLessThan(standardError + 0.01);
  });
});
