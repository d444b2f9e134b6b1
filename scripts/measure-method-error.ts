// Prints the tables of docs/accuracy.md: `numerics [radars a family]`, `crossings` or `own-gain`.
import { predict, type Result, resolveScenario, type Scenario, type ScenarioInput } from "../core/index.ts";
import { type Errors, errorsOf, QUANTITIES, type Quantity, TOLERANCES } from "../test/reference/compare.ts";
import { FAMILIES, memberOf } from "../test/reference/families.ts";
import { crossingRatio, ownGainRatios, type Ratio } from "../test/reference/monte-carlo.ts";

const FINE_PANELS = 800;

/** TIRA, with a 100 m receiver some 1,400 km to the south. */
function widePair(azimuthDeg: number, elevationDeg: number): ScenarioInput {
  return {
    preset: "tira-effelsberg",
    receiver: { latitudeDeg: 38, longitudeDeg: 7, heightM: 0 },
    pointing: { azimuthDeg, elevationDeg },
  };
}

const CROSSING_CASES: Readonly<Record<string, ScenarioInput>> = {
  "husir-75e, turned to the zenith": { preset: "husir-75e", pointing: { elevationDeg: 90 } },
  "husir-20s": { preset: "husir-20s" },
  "ngat-c-vlba": { preset: "ngat-c-vlba" },
  "goldstone-dss25": { preset: "goldstone-dss25" },
  "goldstone-dss25, 30° to the east": {
    preset: "goldstone-dss25",
    pointing: { azimuthDeg: 90, elevationDeg: 30, intersectionAltitudeKm: 800 },
  },
  "tira-effelsberg": { preset: "tira-effelsberg" },
  "tira-effelsberg, 30° to the south": { preset: "tira-effelsberg", pointing: { azimuthDeg: 180, elevationDeg: 30 } },
  "wide pair, 75° towards the receiver": widePair(180, 75),
  "wide pair, 45° towards the receiver": widePair(180, 45),
  "wide pair, 20° towards the receiver": widePair(180, 20),
  "wide pair, 45° across the baseline": widePair(90, 45),
  "wide pair, 60° away from the receiver": widePair(0, 60),
};
const OWN_GAIN_PRESETS = ["husir-75e", "husir-20s", "goldstone-dss25", "tira", "lat-uhf", "ngat-s-vlbi", "ngat-c-vlba"];

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function withError({ value, standardError }: Ratio): string {
  return `${value.toFixed(3)} ± ${standardError.toFixed(3)}`;
}

/** Any sizeable error is measured again with a finer reference, so that what is printed is the core's own. */
function settledErrors(result: Result): Errors {
  const errors = errorsOf(result);
  const small = QUANTITIES.every((quantity): boolean => errors[quantity] < TOLERANCES[quantity] / 10);
  return small ? errors : errorsOf(result, FINE_PANELS);
}

function measureNumerics(members: number): void {
  const worst = new Map<Quantity, { error: number; where: string }>();
  for (const family of FAMILIES) {
    for (let member = 0; member < members; member++) {
      const errors = settledErrors(predict(memberOf(family, member)));
      for (const quantity of QUANTITIES) {
        if (errors[quantity] <= (worst.get(quantity)?.error ?? -1)) continue;
        worst.set(quantity, { error: errors[quantity], where: `${family.name}, radar ${member}` });
      }
    }
  }
  printRow(`Of ${members * FAMILIES.length} radars`, "Limit", "Worst", "Where");
  for (const [quantity, { error, where }] of worst) {
    printRow(quantity, String(TOLERANCES[quantity]), error.toExponential(1), where);
  }
}

function measureCrossings(): void {
  printRow("Radar", "Elevation", "Bistatic angle", "Tracks ÷ method");
  for (const [name, input] of Object.entries(CROSSING_CASES)) {
    const { scenario, geometry } = predict(input);
    const ratio = crossingRatio(scenario, { layers: 4000, tracksPerLayer: 200 });
    printRow(name, `${scenario.pointing.elevationDeg}°`, `${geometry.bistaticAngleDeg.toFixed(1)}°`, withError(ratio));
  }
}

function measureOwnGain(): void {
  printRow("Preset", "Inside −6 dB", "Whole main lobe");
  for (const preset of OWN_GAIN_PRESETS) {
    const scenario: Scenario = resolveScenario({ preset, flux: { model: "catalog-2018" } });
    const { insideEdge, wholeLobe } = ownGainRatios(scenario, { layers: 4000, tracksPerLayer: 50 });
    printRow(preset, withError(insideEdge), withError(wholeLobe));
  }
}

const [table, members = "12"] = process.argv.slice(2);
if (table === "numerics" && Number(members) >= 1) measureNumerics(Math.floor(Number(members)));
else if (table === "crossings") measureCrossings();
else if (table === "own-gain") measureOwnGain();
else {
  console.error("Usage: measure-method-error.ts numerics [radars a family] | crossings | own-gain");
  process.exitCode = 2;
}
