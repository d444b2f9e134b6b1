import { nest } from "../fields.ts";
import type { ScenarioInput } from "../types.ts";

export interface Source {
  readonly kind: "published" | "inferred" | "assumed";
  /** Where it was published, or how it was arrived at. */
  readonly note: string;
}

/** What Murray (2021) printed for a configuration. For comparison: no prediction reads these. */
export interface Published {
  readonly table: number;
  readonly minimumRcsDbsm?: number;
  readonly minimumSizeMm?: number;
  readonly areaKm2?: number;
  readonly detectionsPerHour?: number | null;
  readonly binAreasKm2?: readonly number[];
  readonly frustumBinAreasKm2?: readonly number[];
  /** Set where the printed area is an erratum: what the dissertation's own method gives. The rate scales with it. */
  readonly correctedAreaKm2?: number;
}

export type PresetGroup = "HUSIR" | "LAT" | "NGAT" | "Other";

export interface Preset {
  readonly id: string;
  readonly name: string;
  readonly group: PresetGroup;
  readonly summary: string;
  readonly scenario: ScenarioInput;
  /** By dotted path, for every value in `scenario`. */
  readonly sources: Readonly<Record<string, Source>>;
  readonly published: Published | null;
}

/** Some fields of one section, each with its source. */
export type Sourced = Readonly<Record<string, { readonly value: number; readonly source: Source }>>;

function sourced(kind: Source["kind"], note: string, values: Readonly<Record<string, number>>): Sourced {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]): [string, Sourced[string]] => [key, { value, source: { kind, note } }]),
  );
}

export function cited(note: string, values: Readonly<Record<string, number>>): Sourced {
  return sourced("published", note, values);
}

/** `place` is a table or chapter of the dissertation. */
export function murray(place: string, values: Readonly<Record<string, number>>): Sourced {
  return cited(`Murray (2021), ${place}`, values);
}

export function inferred(note: string, values: Readonly<Record<string, number>>): Sourced {
  return sourced("inferred", note, values);
}

export function assumed(note: string, values: Readonly<Record<string, number>>): Sourced {
  return sourced("assumed", note, values);
}

export type Sections = Readonly<Record<"transmitter" | "receiver" | "pointing" | "detection" | "altitude", Sourced>>;

export function definePreset(
  about: Pick<Preset, "id" | "name" | "group" | "summary">,
  sections: Sections,
  published: Published | null = null,
): Preset {
  const values = new Map<string, number>();
  const sources: Record<string, Source> = {};
  for (const [section, fields] of Object.entries(sections)) {
    for (const [key, { value, source }] of Object.entries(fields)) {
      values.set(`${section}.${key}`, value);
      sources[`${section}.${key}`] = source;
    }
  }
  return { ...about, scenario: nest(values), sources, published };
}
