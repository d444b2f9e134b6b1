/** A made-up table of `rows` bins across 400 to 2000 km, with `sizes` columns from 10 µm to 1 m. */
export function madeUpTable(rows, sizes = 6) {
  const across = (j) => j / (sizes - 1);
  return {
    model: "table" as const,
    altitudesKm: Array.from({ length: rows }, (_, i) => 400 + (1600 * (i + 0.5)) / rows),
    sizesM: Array.from({ length: sizes }, (_, j) => Number((10 ** (5 * across(j) - 5)).toPrecision(6))),
    values: Array.from({ length: rows }, (_, i) =>
      Array.from({ length: sizes }, (_, j) => Number(((2 + Math.sin(i)) * 10 ** (2 - 9 * across(j))).toPrecision(5))),
    ),
  };
}
