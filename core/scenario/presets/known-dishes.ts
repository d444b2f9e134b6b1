import type { Site } from "../../geometry/earth.ts";
import { describeAntenna } from "../../radar/antenna.ts";
import { receiverAntenna } from "../../radar/radar.ts";
import { rounded, wavelengthMOf } from "../../units.ts";
import { resolveScenario } from "../resolve.ts";

/** An antenna to build a radar from, at any frequency. */
export interface KnownDish extends Site {
  readonly id: string;
  readonly name: string;
  readonly diameterM: number;
  /** What its preset implies. At another frequency, both are assumptions. */
  readonly apertureEfficiency: number;
  readonly systemTemperatureK: number;
  readonly presetId: string;
}

const DISH_USES: readonly (readonly [id: string, name: string, presetId: string, role: "transmitter" | "receiver"])[] =
  [
    ["husir", "HUSIR, Massachusetts", "husir-75e", "transmitter"],
    ["lat", "Arecibo, legacy (LAT)", "lat-s-vlbi", "transmitter"],
    ["ngat", "Arecibo, proposed (NGAT)", "ngat-s-monostatic", "transmitter"],
    ["vlbi", "Arecibo 12 m VLBI antenna", "lat-s-vlbi", "receiver"],
    ["vlba", "VLBA, St. Croix", "lat-s-vlba", "receiver"],
    ["gbt", "Green Bank Telescope", "lat-s-gbt", "receiver"],
    ["dss14", "Goldstone DSS-14", "goldstone-dss25", "transmitter"],
    ["dss15", "Goldstone DSS-15", "goldstone-dss15", "receiver"],
    ["dss25", "Goldstone DSS-25", "goldstone-dss25", "receiver"],
    ["eiscat", "EISCAT UHF, Tromsø", "eiscat-uhf", "transmitter"],
    ["tira", "TIRA, Wachtberg", "tira", "transmitter"],
    ["effelsberg", "Effelsberg", "tira-effelsberg", "receiver"],
  ];

/** The antennas of the presets, each by its effective diameter and efficiency. */
export function knownDishes(): KnownDish[] {
  return DISH_USES.map(([id, name, presetId, role]): KnownDish => {
    const scenario = resolveScenario({ preset: presetId });
    const { transmitter, receiver } = scenario;
    const { latitudeDeg, longitudeDeg, heightM } = { ...transmitter, ...scenario[role] };
    const antenna = describeAntenna(
      role === "receiver" ? receiverAntenna(scenario) : transmitter,
      wavelengthMOf(transmitter.frequencyMhz),
    );
    const aperture = { diameterM: rounded(antenna.diameterM), apertureEfficiency: rounded(antenna.apertureEfficiency) };
    return {
      id,
      name,
      latitudeDeg,
      longitudeDeg,
      heightM,
      ...aperture,
      systemTemperatureK: receiver.systemTemperatureK,
      presetId,
    };
  });
}
