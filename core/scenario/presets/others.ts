import { DISHES } from "./dishes.ts";
import { assumed, cited, definePreset, inferred, murray, type Preset, type Sections, type Sourced } from "./preset.ts";

const AS_DISSERTATION = "As the dissertation takes for other radars";
const PLAIN_DETECTION: Sourced = assumed(AS_DISSERTATION, { thresholdDb: 10, lossDb: 9, sensitivityOffsetDb: 0 });
const USUAL_SPAN: Sourced = assumed(AS_DISSERTATION, { minKm: 400, maxKm: 2000, binKm: 5 });
const USUAL_POINTING: Sourced = assumed("The usual beam-park pointing, 75° up towards the east", {
  azimuthDeg: 90,
  elevationDeg: 75,
});
const HANDBOOK_GAIN = "From second-hand quotations of the DSN handbook";

function goldstone(dish: Sourced, intersection: Sourced, altitude: Sourced): Sections {
  return {
    transmitter: {
      ...DISHES.dss14,
      ...murray("chapter two, with its misprinted 8.65 GHz corrected", { frequencyMhz: 8560 }),
      ...cited("JPL's rating for the planetary radar", { powerKw: 450 }),
      ...inferred(HANDBOOK_GAIN, { gainDbi: 74 }),
      ...assumed("Not published", { pulseMs: 2.9 }),
    },
    receiver: {
      ...dish,
      ...inferred(HANDBOOK_GAIN, { gainDbi: 68.2 }),
      ...assumed("Not published", { systemTemperatureK: 18 }),
    },
    pointing: { ...murray("chapter two", { azimuthDeg: 90, elevationDeg: 75 }), ...intersection },
    detection: PLAIN_DETECTION,
    altitude,
  };
}

const TIRA: Sourced = {
  ...DISHES.tira,
  ...cited("ESA", { frequencyMhz: 1333, powerKw: 1000 }),
  ...assumed("Typical of such a radar", { apertureEfficiency: 0.6, pulseMs: 1 }),
};
const TIRA_OFFSET_DB = 17.6;

function tiraDetection(offset: Sourced): Sourced {
  return { ...PLAIN_DETECTION, ...offset };
}

export const OTHER_PRESETS: readonly Preset[] = [
  definePreset(
    {
      id: "goldstone-dss15",
      name: "Goldstone to DSS-15",
      group: "Other",
      summary: "JPL's pair until 2018. Dishes 500 m apart saw all of low orbit at once.",
    },
    goldstone(DISHES.dss15, assumed("As for DSS-25", { intersectionRangeKm: 800 }), USUAL_SPAN),
  ),
  definePreset(
    {
      id: "goldstone-dss25",
      name: "Goldstone to DSS-25",
      group: "Other",
      summary: "JPL's pair since 2018. Dishes 10 km apart see one slice of altitude at a time.",
    },
    goldstone(
      DISHES.dss25,
      murray("chapter two", { intersectionRangeKm: 800 }),
      murray("Table 4", { minKm: 700, maxKm: 850, binKm: 50 }),
    ),
    { table: 4, binAreasKm2: [30.4, 77.9, 24.8], frustumBinAreasKm2: [76.6, 81.8, 87] },
  ),
  definePreset(
    {
      id: "gbt-ka",
      name: "GBT Ka-band proposal",
      group: "Other",
      summary: "A 35 GHz transmitter proposed for Green Bank, assumed here to hear its own echoes.",
    },
    {
      transmitter: {
        ...DISHES.gbt,
        ...murray("chapter five", { frequencyMhz: 35_000, powerKw: 500 }),
        ...assumed("Plausible for this dish at 35 GHz", { apertureEfficiency: 0.6 }),
        ...assumed("HUSIR's pulse", { pulseMs: 1.6384 }),
      },
      receiver: assumed("HUSIR's, as the dissertation takes for a radar with a fast switch", {
        systemTemperatureK: 186,
      }),
      pointing: USUAL_POINTING,
      detection: PLAIN_DETECTION,
      altitude: USUAL_SPAN,
    },
  ),
  definePreset(
    {
      id: "eiscat-uhf",
      name: "EISCAT UHF",
      group: "Other",
      summary: "An ionospheric radar at Tromsø, under the crowded polar orbits.",
    },
    {
      transmitter: {
        ...DISHES.eiscat,
        ...cited("The SORTS radar library", { frequencyMhz: 930, powerKw: 1600, gainDbi: 48.1, pulseMs: 1.92 }),
      },
      receiver: cited("The SORTS radar library", { systemTemperatureK: 100 }),
      pointing: USUAL_POINTING,
      detection: PLAIN_DETECTION,
      altitude: USUAL_SPAN,
    },
  ),
  definePreset(
    {
      id: "tira",
      name: "TIRA",
      group: "Other",
      summary: "Germany's L-band tracking radar, which runs ESA's beam-park campaigns.",
    },
    {
      transmitter: TIRA,
      receiver: assumed("Typical of such a radar", { systemTemperatureK: 200 }),
      pointing: USUAL_POINTING,
      detection: tiraDetection(
        inferred("Stands for 64 integrated pulses, and is set to give ESA's 2 cm at 1000 km", {
          sensitivityOffsetDb: TIRA_OFFSET_DB,
        }),
      ),
      altitude: { ...USUAL_SPAN, ...cited("Banka et al., the campaign of 2000", { minKm: 300, maxKm: 2000 }) },
    },
  ),
  definePreset(
    {
      id: "tira-effelsberg",
      name: "TIRA to Effelsberg",
      group: "Other",
      summary: "TIRA heard by the 100 m Effelsberg telescope, 21 km away, as in 1996.",
    },
    {
      transmitter: TIRA,
      receiver: {
        ...DISHES.effelsberg,
        ...assumed("Typical of a radio telescope at L-band", { apertureEfficiency: 0.5, systemTemperatureK: 30 }),
      },
      pointing: { ...USUAL_POINTING, ...murray("chapter four", { intersectionAltitudeKm: 850 }) },
      detection: tiraDetection(
        assumed("TIRA's own offset for pulse integration", { sensitivityOffsetDb: TIRA_OFFSET_DB }),
      ),
      altitude: { ...USUAL_SPAN, ...murray("chapter four", { minKm: 750, maxKm: 980 }) },
    },
  ),
];
