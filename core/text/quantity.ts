import { inputError, quote } from "../errors.ts";
import { readDecimal, shiftDecimal, withPlainMinus } from "./decimal.ts";
import { type FieldUnit, findUnits, UNIT_FAMILIES, type Unit } from "./units.ts";

export type { FieldUnit };

const LONGEST_ENTRY = 100;
const NUMBER_THEN_UNIT = /^([+-]?) ?([.,]?\d(?:[\d.,]|['’ ](?=\d))*(?:[ed][+-]?\d+)?) ?(.*)$/i;

/** Reads what was typed into a field, with or without a unit, as a number in the field's own unit. */
export function parseQuantity(text: string, unit: FieldUnit): number {
  const entry = withPlainMinus(text).trim().replace(/\s+/g, " ");
  const parts = entry.length <= LONGEST_ENTRY ? NUMBER_THEN_UNIT.exec(entry) : null;
  const decimal = parts === null ? undefined : readDecimal(parts[1] + parts[2]);
  if (parts === null || decimal === undefined) {
    const example = `2.5 ${unit}`.trim();
    throw inputError("", `Must be a number, such as ${example}, but got ${entry === "" ? "nothing" : quote(entry)}.`);
  }
  if (decimal.mark === "," && decimal.groupedValue !== undefined) {
    const question = `Does ${quote(entry)} mean ${decimal.groupedValue} or ${decimal.value}?`;
    throw inputError("", `${question} Type the one you mean, without the comma.`);
  }
  const [fieldUnit] = findUnits(unit, UNIT_FAMILIES[unit]);
  const value = convert(decimal.value, parts[3] === "" ? fieldUnit : readUnit(parts[3], unit), fieldUnit);
  if (!Number.isFinite(value)) throw inputError("", `Must be a finite number, but ${quote(entry)} is too large.`);
  return value;
}

function readUnit(written: string, unit: FieldUnit): Unit {
  const family = UNIT_FAMILIES[unit];
  const matches = findUnits(written, family);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const readings = matches.map(({ names }) => names[0]).join(" or ");
    throw inputError("", `Does ${quote(written)} mean ${readings}? Type the unit with its capitals.`);
  }
  const symbols = family.map(({ names }) => names[0]).filter((symbol) => symbol !== "");
  throw inputError("", `Takes a number alone or in ${symbols.join(", ")}, but got the unit ${quote(written)}.`);
}

function convert(value: number, from: Unit, to: Unit): number {
  const shifted = shiftDecimal(value, from.powerOfTen - to.powerOfTen);
  if (from.factor === to.factor) return shifted;
  // Fifteen digits drop the rounding of the product, so that 3 ft is 0.9144 m in the field and in a link.
  return Number(((shifted * from.factor) / to.factor).toPrecision(15));
}
