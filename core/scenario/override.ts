import type { Issue } from "../errors.ts";
import { beamwidthDegOf, effectiveDiameterM } from "../radar/antenna.ts";
import { rounded, toDb, wavelengthMOf } from "../units.ts";
import { ALTERNATIVES, type AntennaPaths, FIELDS, hasAny, RECEIVER, TRANSMITTER, type Values } from "./fields.ts";
import { checkValue, FAULTY } from "./read-input.ts";

const FREQUENCY = "transmitter.frequencyMhz";
const TABLE_ALTITUDES: readonly string[] = ["flux.altitudesKm", "flux.fromKm", "flux.toKm"];

/** NaN where the value is absent or at fault. */
export function numberAt(values: Values, path: string): number {
  const value = values.get(path);
  return typeof value === "number" ? value : Number.NaN;
}

/** An antenna's effective diameter. NaN if it has no dish of its own, or a faulty one. */
export function diameterMIn(values: Values, { dish: [diameter, beamwidth] }: AntennaPaths): number {
  if (values.has(diameter)) return numberAt(values, diameter);
  return effectiveDiameterM({ beamwidthDeg: numberAt(values, beamwidth) }, wavelengthMOf(numberAt(values, FREQUENCY)));
}

/** `changes` laid over `base`, field by field. One of a set of alternatives replaces the others. */
export function layOver(base: Values, changes: Values): Values {
  const merged = new Map(base);
  const drop = (paths: Iterable<string>): void => {
    for (const path of paths) merged.delete(path);
  };
  for (const paths of [...ALTERNATIVES, TABLE_ALTITUDES]) if (hasAny(changes, paths)) drop(paths);
  // Another method or model has no use for the settings of the last.
  for (const [selector, prefix] of [
    ["area.method", "area."],
    ["flux.model", "flux."],
  ]) {
    if (changes.has(selector) && changes.get(selector) !== base.get(selector)) {
      drop([...base.keys()].filter((path: string): boolean => path.startsWith(prefix)));
    }
  }
  for (const [path, value] of changes) merged.set(path, value);
  return merged;
}

/**
 * `layOver`, keeping the antennas physical: through a change of frequency or dish each holds its aperture efficiency,
 * and a dish given by beamwidth holds its effective diameter. What `changes` states is never moved.
 */
export function overridePhysically(base: Values, changes: Values, issues: Issue[]): Values {
  const merged = layOver(base, changes);
  const frequencyRatio = numberAt(merged, FREQUENCY) / numberAt(base, FREQUENCY);
  const move = (path: string, value: number): void => {
    const field = FIELDS.get(path);
    if (field === undefined || !merged.has(path) || changes.has(path) || Object.is(value, merged.get(path))) return;
    const faults: Issue[] = [];
    merged.set(path, Number.isNaN(value) ? FAULTY : checkValue(field, rounded(value, 12), faults));
    for (const { message } of faults)
      issues.push({ path, message: `${message} It follows the new frequency or dish, unless you give it too.` });
  };
  for (const antenna of [TRANSMITTER, RECEIVER]) {
    const dishOwner = (values: Values): AntennaPaths => (hasAny(values, antenna.dish) ? antenna : TRANSMITTER);
    const oldDiameterM = diameterMIn(base, dishOwner(base));
    if (frequencyRatio !== 1)
      move(antenna.dish[1], beamwidthDegOf(oldDiameterM, wavelengthMOf(numberAt(merged, FREQUENCY))));
    const dishChanged = hasAny(changes, dishOwner(merged).dish);
    const areaRatio = dishChanged ? (diameterMIn(merged, dishOwner(merged)) / oldDiameterM) ** 2 : 1;
    const [gainDbi, , gainKPerJy] = antenna.gain;
    move(gainDbi, numberAt(base, gainDbi) + toDb(areaRatio * frequencyRatio * frequencyRatio));
    move(gainKPerJy, numberAt(base, gainKPerJy) * areaRatio);
  }
  return merged;
}
