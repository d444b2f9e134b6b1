import { type AreaMethod, type Bin, predict } from "../../../core/index.ts";
import { PRESET_FORECASTS, type PresetForecast, presetForecast } from "../lib/forecasts.ts";
import { formatFixed, formatSigned } from "../lib/format.ts";
import { type Cell, type Comparison, columnsUnder, known, percentOff, presetCell, printed } from "./table.ts";

export interface AreaCheck extends PresetForecast {
  readonly gridAreaKm2: number;
  readonly offPercent: number;
  readonly isErratum: boolean;
}

/** An area further than this from the published one is shown as a disagreement. */
export const AREA_TOLERANCE_PERCENT = 1;

export const AREA_CHECKS: readonly AreaCheck[] = PRESET_FORECASTS.filter(
  ({ preset }: PresetForecast): boolean => preset.published?.areaKm2 !== undefined,
).map((forecast: PresetForecast): AreaCheck => {
  const { preset, result } = forecast;
  return {
    ...forecast,
    gridAreaKm2: predict({ preset: preset.id, area: { method: "grid" } }).areaKm2,
    offPercent: percentOff(result.areaKm2, preset.published?.areaKm2),
    isErratum: preset.published?.correctedAreaKm2 !== undefined,
  };
});

function computedCells(areaKm2: number, publishedKm2: number | undefined): Cell[] {
  const percent = percentOff(areaKm2, publishedKm2);
  return [formatFixed(areaKm2, 2), { text: formatSigned(percent, 2), off: Math.abs(percent) > AREA_TOLERANCE_PERCENT }];
}

export const AREAS: Comparison = {
  caption: "Side area over the whole span",
  columns: [
    { name: "Radar", kind: "text" },
    { name: "Table" },
    { name: "Published (km²)" },
    ...columnsUnder("By contour", "Area (km²)", "Off by (%)"),
    ...columnsUnder("By grid", "Area (km²)", "Off by (%)"),
  ],
  rows: AREA_CHECKS.map(({ preset, result, gridAreaKm2, isErratum }: AreaCheck): Cell[] => [
    presetCell(preset),
    printed(preset.published?.table),
    { text: formatFixed(known(preset.published?.areaKm2), 2), mark: isErratum ? "erratum" : null },
    ...computedCells(result.areaKm2, preset.published?.areaKm2),
    ...computedCells(gridAreaKm2, preset.published?.areaKm2),
  ]),
};

const GOLDSTONE: PresetForecast = presetForecast("goldstone-dss25");

function goldstoneBins(method: AreaMethod["method"]): readonly Bin[] {
  return predict({ preset: GOLDSTONE.preset.id, area: { method } }).bins;
}

const [FRUSTUM_BINS, GRID_BINS] = [goldstoneBins("frustum"), goldstoneBins("grid")];
const { binAreasKm2, frustumBinAreasKm2 } = GOLDSTONE.preset.published ?? {};

export const GOLDSTONE_OFF_PERCENTS: readonly number[] = GOLDSTONE.result.bins.flatMap(
  (bin: Bin, i: number): number[] => [
    percentOff(bin.areaKm2, binAreasKm2?.[i]),
    percentOff(GRID_BINS[i].areaKm2, binAreasKm2?.[i]),
    percentOff(FRUSTUM_BINS[i].areaKm2, frustumBinAreasKm2?.[i]),
  ],
);

export const GOLDSTONE_AREAS: Comparison = {
  caption: "Table 4: Goldstone to DSS-25, bin by bin",
  columns: [
    { name: "Altitude (km)", kind: "text" },
    ...columnsUnder("As one cone (km²)", "Published", "Frustum", "Off by (%)"),
    ...columnsUnder("As two beams (km²)", "Published", "Contour", "Off by (%)", "Grid", "Off by (%)"),
  ],
  rows: GOLDSTONE.result.bins.map((bin: Bin, i: number): Cell[] => [
    `${bin.fromKm}–${bin.toKm}`,
    formatFixed(known(frustumBinAreasKm2?.[i]), 1),
    ...computedCells(FRUSTUM_BINS[i].areaKm2, frustumBinAreasKm2?.[i]),
    formatFixed(known(binAreasKm2?.[i]), 1),
    ...computedCells(bin.areaKm2, binAreasKm2?.[i]),
    ...computedCells(GRID_BINS[i].areaKm2, binAreasKm2?.[i]),
  ]),
};
