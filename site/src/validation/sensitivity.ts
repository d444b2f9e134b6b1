import { PRESET_FORECASTS, type PresetForecast } from "../lib/forecasts.ts";
import { formatFixed, formatSigned, formatSize } from "../lib/format.ts";
import { sensitivityFooting } from "../lib/provenance.ts";
import {
  type Cell,
  type Comparison,
  columnsUnder,
  known,
  largestMagnitude,
  percentOff,
  presetCell,
  printed,
} from "./table.ts";

export interface SensitivityCheck extends PresetForecast {
  readonly offsetDb: number;
  /** Computed less published RCS, offset included. */
  readonly residualDb: number;
  readonly sizeOffPercent: number;
  readonly bareSizeOffPercent: number;
}

export const SENSITIVITY_CHECKS: readonly SensitivityCheck[] = PRESET_FORECASTS.filter(
  ({ preset }: PresetForecast): boolean => preset.published?.minimumRcsDbsm !== undefined,
).map((forecast: PresetForecast): SensitivityCheck => {
  const { result, preset } = forecast;
  return {
    ...forecast,
    offsetDb: result.scenario.detection.sensitivityOffsetDb,
    residualDb: known(result.minimumRcsDbsm) - known(preset.published?.minimumRcsDbsm),
    sizeOffPercent: percentOff(result.minimumSizeMm, preset.published?.minimumSizeMm),
    bareSizeOffPercent: percentOff(result.minimumSizeWithoutOffsetMm, preset.published?.minimumSizeMm),
  };
});

export function worstOf(
  checks: readonly SensitivityCheck[],
  key: "residualDb" | "sizeOffPercent" | "bareSizeOffPercent",
): number {
  return largestMagnitude(checks.map((check: SensitivityCheck): number => check[key]));
}

export const BY_OFFSET: ReadonlyMap<number, readonly SensitivityCheck[]> = Map.groupBy(
  SENSITIVITY_CHECKS,
  ({ offsetDb }: SensitivityCheck): number => offsetDb,
);

/** "LAT S-band, NGAT S-band, NGAT C-band": the transmitters that share an offset. */
function transmittersOf(checks: readonly SensitivityCheck[]): string {
  const names = checks.map(({ preset }: SensitivityCheck): string => preset.name.replace(/ (to |mono|\d).*/, ""));
  return [...new Set(names)].join(", ");
}

export const OFFSETS: Comparison = {
  caption: "The offsets",
  columns: [
    { name: "Transmitters", kind: "text" },
    { name: "Cases" },
    ...columnsUnder("Published, better than the equation by (dB)", "Least", "Most", "Offset used"),
    ...columnsUnder("Most left after it", "RCS (dB)", "Size (%)"),
  ],
  rows: Array.from(BY_OFFSET, ([offsetDb, checks]): Cell[] => {
    const gapsDb = checks.map(({ residualDb }: SensitivityCheck): number => offsetDb + residualDb);
    return [
      transmittersOf(checks),
      String(checks.length),
      formatSigned(Math.min(...gapsDb), 1),
      formatSigned(Math.max(...gapsDb), 1),
      { text: formatSigned(offsetDb, 1), mark: "unexplained" },
      formatFixed(worstOf(checks, "residualDb"), 2),
      formatFixed(worstOf(checks, "sizeOffPercent"), 1),
    ];
  }),
};

/** A size further than this from the published one is shown as a disagreement. */
export const SIZE_TOLERANCE_PERCENT = 4;

function sizeOffCell(percent: number): Cell {
  return { text: formatSigned(percent, 1), off: Math.abs(percent) > SIZE_TOLERANCE_PERCENT };
}

export const SENSITIVITIES: Comparison = {
  caption: "Minimum RCS and size",
  columns: [
    { name: "Radar", kind: "text" },
    { name: "Table" },
    ...columnsUnder("RCS with the offset (dBsm)", "Published", "Computed", "Off by (dB)"),
    ...columnsUnder("Size with the offset (mm)", "Published", "Computed", "Off by (%)"),
    ...columnsUnder("Size without it (mm)", "Computed", "Off by (%)"),
  ],
  rows: SENSITIVITY_CHECKS.map(({ preset, result, ...check }: SensitivityCheck): Cell[] => [
    { ...presetCell(preset), mark: sensitivityFooting(preset) },
    printed(preset.published?.table),
    printed(preset.published?.minimumRcsDbsm),
    formatFixed(result.minimumRcsDbsm, 2),
    formatSigned(check.residualDb, 2),
    printed(preset.published?.minimumSizeMm),
    formatSize(result.minimumSizeMm),
    sizeOffCell(check.sizeOffPercent),
    formatSize(result.minimumSizeWithoutOffsetMm),
    sizeOffCell(check.bareSizeOffPercent),
  ]),
};
