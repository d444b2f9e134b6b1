import { expect, it } from "vitest";
import { predict, resolveScenario } from "../../../core/index.ts";
import { beamSection } from "../../../core/views/beam-section.ts";
import { sideView } from "../../../core/views/side-view.ts";
import { expectWithin } from "../../support/expect.ts";

it("draws a cross-section along the −6 dB edge, as long as the area says", () => {
  const scenario = resolveScenario({ preset: "goldstone-dss25", altitude: { minKm: 739.5, maxKm: 740.5 } });
  const { outline, gainAt, perimeterM } = beamSection(scenario, 740);
  for (const { xM, yM } of outline) expect(gainAt(xM, yM)).toBeCloseTo(0.25, 6);
  expectWithin(perimeterM / 1000, predict(scenario).areaKm2, 1e-4);
  expect(beamSection(scenario, 400)).toMatchObject({ outline: [], peak: null, perimeterM: 0 });
});

it("draws a side view in which a zenith pair keeps its baseline and crossing", () => {
  const { scenario, geometry } = predict({ preset: "lat-s-gbt" });
  const { receiver, crossing } = sideView(scenario);
  expectWithin(Math.hypot(receiver.xKm, receiver.yKm), geometry.baselineKm, 1e-6);
  expectWithin(crossing.yKm, geometry.intersectionRangeKm, 1e-4);
});
