import { DISSERTATION_SPAN } from "./arecibo.ts";
import { DISHES } from "./dishes.ts";
import { definePreset, inferred, murray, type Preset, type Sections } from "./preset.ts";

function husir(azimuthDeg: number, elevationDeg: number): Sections {
  return {
    transmitter: {
      ...DISHES.husir,
      ...murray("Table 6", { frequencyMhz: 10_000, powerKw: 250, gainDbi: 67.23, pulseMs: 1.6384 }),
    },
    receiver: murray("Table 6", { systemTemperatureK: 186 }),
    pointing: murray("chapter two", { azimuthDeg, elevationDeg }),
    detection: {
      ...murray("chapter three", { thresholdDb: 10 }),
      ...murray("Table 6", { lossDb: 3.9 }),
      ...inferred("Unexplained: the published sensitivity is this much worse than its inputs give", {
        sensitivityOffsetDb: -1.1,
      }),
    },
    altitude: DISSERTATION_SPAN,
  };
}

export const HUSIR_PRESETS: readonly Preset[] = [
  definePreset(
    {
      id: "husir-75e",
      name: "HUSIR 75° east",
      group: "HUSIR",
      summary: "NASA's main debris radar, in Massachusetts, at its usual pointing.",
    },
    husir(90, 75),
    { table: 8, minimumRcsDbsm: -47.34, minimumSizeMm: 5.43, areaKm2: 6303.95, detectionsPerHour: 16.07 },
  ),
  definePreset(
    {
      id: "husir-20s",
      name: "HUSIR 20° south",
      group: "HUSIR",
      summary: "The same radar aimed low, trading size for lower inclinations.",
    },
    husir(180, 20),
  ),
];
