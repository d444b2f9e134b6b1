import { presetForecast } from "../lib/forecasts.ts";
import { formatArea, formatFixed } from "../lib/format.ts";
import { gridShortfallPercent, TABLE_2 } from "./smaller-results.ts";
import { type Comparison, printed } from "./table.ts";

const goldstone = presetForecast("goldstone-dss25").result;
const gbt = presetForecast("lat-s-gbt");
const uhf = presetForecast("lat-uhf").result.scenario;

export const ERRATA: Comparison = {
  caption: "What is printed, and what is used",
  columns: [
    { name: "Where", kind: "text" },
    { name: "Printed", kind: "text" },
    { name: "Used here", kind: "text" },
    { name: "Why", kind: "text" },
  ],
  rows: [
    [
      "Table 20, S-band area",
      `${printed(gbt.preset.published?.areaKm2)} km²`,
      `${formatArea(gbt.result.areaKm2)} km²`,
      "Contour and grid agree with each other, and with every other printed area. The cause is unknown.",
    ],
    [
      "Table 2, the grid's error",
      `${TABLE_2.publishedPercent} %`,
      `${formatFixed(gridShortfallPercent("husir-75e"), 2)} %`,
      "The grid built here gives this, and the cause of the difference is unknown. As in the table, both pointings have the same error.",
    ],
    [
      "Table 5, the size model",
      "Columns z, x",
      "Columns x, z",
      "Only when exchanged do they join the Rayleigh and optical limits.",
    ],
    [
      "Table 10, frequency",
      "2038 MHz",
      `${gbt.result.scenario.transmitter.frequencyMhz} MHz`,
      "The digits are out of order: this is the planetary radar's frequency.",
    ],
    [
      "Table 11, UHF radar",
      "The S-band rows again",
      `${uhf.transmitter.frequencyMhz} MHz, ${uhf.transmitter.powerKw} kW`,
      `From the observatory's manual. The feed (${uhf.transmitter.gainDbi} dBi, ${uhf.receiver.systemTemperatureK} K) is inferred from Table 12.`,
    ],
    [
      "Table 16, C-band",
      "A “similar” gain",
      `${presetForecast("ngat-c-vlbi").result.scenario.receiver.gainDbi} dBi`,
      "Inferred: the same dish, as efficient as at S-band.",
    ],
    [
      "Goldstone, frequency",
      "8.65 GHz",
      `${goldstone.scenario.transmitter.frequencyMhz / 1000} GHz`,
      "This reproduces Table 4.",
    ],
    [
      "Goldstone, baseline",
      "1.5 km",
      `${formatFixed(goldstone.geometry.baselineKm, 2)} km`,
      "It follows from the coordinates in Table 3.",
    ],
    ["Table 3, DSS-25", "Height 956.634 m", `${goldstone.scenario.receiver.heightM} m`, "One digit is misprinted."],
    ["St. Croix, from Arecibo", "South-west", "East-south-east", "It follows from the coordinates in Table 17."],
  ],
};
