import type { Scenario } from "./types.ts";

/**
 * A short fingerprint of a resolved scenario's numbers, to catch slices that were mixed up. It is FNV-1a, and no
 * defence against a forger. Numbers count in single precision: a gain that followed an override can differ in its
 * last bit from one JavaScript engine to another.
 */
export function digestOf({ name: _name, ...inputs }: Scenario): string {
  const single = new Float32Array(1);
  const bits = new Int32Array(single.buffer);
  let hash = 0x811c9dc5;
  const mix = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x01000193);
    hash ^= hash >>> 15;
  };
  const visit = (value: unknown): void => {
    if (typeof value === "number") {
      single[0] = value + 0;
      mix(bits[0]);
    } else if (typeof value === "string") {
      for (let i = 0; i < value.length; i++) mix(value.charCodeAt(i));
    } else if (Array.isArray(value)) {
      for (const item of value) visit(item);
    } else {
      visit(Object.entries(value as object));
    }
  };
  visit(inputs);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
