/** A number to the significant digits that it deserves, keeping trailing zeros: 5.40, 1220, 0.099, 3.1e-7. */
export function figure(value: number, digits: number): string {
  if (value === 0) return "0";
  const magnitude = Math.abs(Number(value.toPrecision(digits)));
  if (magnitude < 1e-4 || magnitude >= 1e7) return value.toExponential(digits - 1).replace("e+", "e");
  const decimals = digits - 1 - Math.floor(Math.log10(magnitude));
  return (Math.sign(value) * magnitude).toFixed(Math.max(decimals, 0));
}
