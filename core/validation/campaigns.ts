import type { ScenarioInput } from "../scenario/types.ts";

/** A real observation. None of these is in the flux fit. */
export interface Campaign {
  readonly id: string;
  readonly name: string;
  readonly detections: number;
  readonly hours: number;
  readonly reportedSizeMm: number | null;
  readonly source: string;
  /** What was guessed, and how far the comparison can be trusted. */
  readonly caveat: string;
  readonly scenario: ScenarioInput;
}

export const CAMPAIGNS: readonly Campaign[] = [
  {
    id: "husir-2018",
    name: "HUSIR, 2018",
    detections: 4964,
    hours: 313.2,
    reportedSizeMm: 5.5,
    source: "Murray and Kennedy (2020), in Murray (2021), Table 7",
    caveat: "The best test here: same year as the catalogue, and every input published but the sensitivity offset.",
    scenario: { preset: "husir-75e" },
  },
  {
    id: "tira-2000",
    name: "TIRA, 2000",
    detections: 471,
    hours: 24,
    reportedSizeMm: 20,
    source: "Banka et al.",
    caveat:
      "The pointing is assumed and the sensitivity is set from the reported size. The model's debris is that of 2018.",
    scenario: { preset: "tira" },
  },
  {
    id: "tira-effelsberg-1996",
    name: "TIRA to Effelsberg, 1996",
    detections: 317,
    hours: 24,
    reportedSizeMm: 10,
    source: "Leushacke, Mehrholz and Jehn (1997), in Murray (2021), chapter four",
    caveat: "The pointing and Effelsberg's gain and temperature are assumed. The model's debris is that of 2018.",
    scenario: { preset: "tira-effelsberg" },
  },
  {
    id: "arecibo-1992",
    name: "Arecibo, 1992",
    detections: 90,
    hours: 18.8,
    reportedSizeMm: 5,
    source: "Thompson et al. (1992), in Murray (2021), chapter four",
    caveat:
      "The receiver is placed 10.7 km north-north-east, as reported. Its efficiency and temperature, the pulse and a zenith pointing are guessed, and the S-band offset is borrowed. The large shortfall is not explained.",
    scenario: {
      preset: "lat-s-vlbi",
      transmitter: { powerKw: 400 },
      receiver: {
        latitudeDeg: 18.4328,
        longitudeDeg: -66.7143,
        heightM: 100,
        diameterM: 30.5,
        apertureEfficiency: 0.5,
        systemTemperatureK: 50,
      },
      pointing: { intersectionAltitudeKm: 575 },
      altitude: { minKm: 500, maxKm: 1000, referenceKm: 575 },
    },
  },
  {
    id: "eiscat-2018",
    name: "EISCAT UHF, 2018",
    detections: 2077,
    hours: 24,
    reportedSizeMm: null,
    source: "The EISCAT beam-park campaign of 2018",
    caveat: "No test of this model: most of the detections were catalogued objects in side lobes, which it leaves out.",
    scenario: { preset: "eiscat-uhf" },
  },
];
