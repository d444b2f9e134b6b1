export type DecimalMark = "." | ",";

export interface Decimal {
  readonly value: number;
  /** The decimal mark that the text shows, if it shows one. */
  readonly mark?: DecimalMark;
  /** Set where the mark could as well separate thousands, as in 1,000: the value on that reading. */
  readonly groupedValue?: number;
}

const LONGEST_NUMBER = 400;
const UNGROUPED = /^([+-]?)(?=[.,]?\d)(\d*)(?:(\.)(\d*)|(,)(\d+))?(?:[ed]([+-]?\d+))?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;

/** Replaces the minus signs and dashes that word processors put in. */
export function withPlainMinus(text: string): string {
  return text.replace(/[\u2010-\u2014\u2212\ufe63\uff0d]/g, "-");
}

/** Reads a number with either decimal mark, grouped thousands, or an E or D exponent. It may overflow to Infinity. */
export function readDecimal(written: string): Decimal | undefined {
  if (written.length > LONGEST_NUMBER) return undefined;
  const text = withPlainMinus(written);
  const plain = UNGROUPED.exec(text);
  if (plain === null) return readGrouped(text);
  const [, sign, whole, point, afterPoint, comma, afterComma, exponent] = plain;
  const fraction = afterPoint ?? afterComma ?? "";
  const mark = (point ?? comma) as DecimalMark | undefined;
  // Adding zero turns −0 into 0.
  const value = Number(`${sign}${whole}.${fraction}e${exponent ?? 0}`) + 0;
  const mayBeGrouped = exponent === undefined && fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
  return mayBeGrouped ? { value, mark, groupedValue: Number(sign + whole + fraction) } : { value, mark };
}

function readGrouped(text: string): Decimal | undefined {
  const grouped = GROUPED.exec(text);
  if (grouped === null) return undefined;
  const [, whole, separator, mark, fraction] = grouped;
  const value = Number(`${whole.replaceAll(separator, "")}.${fraction ?? 0}`);
  return { value, mark: mark as DecimalMark | undefined };
}

/** Moves the decimal point. Multiplying would round a second time: 10 × 1e-6 is not 1e-5. */
export function shiftDecimal(value: number, powerOfTen: number): number {
  if (powerOfTen === 0 || !Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + powerOfTen}`);
}
