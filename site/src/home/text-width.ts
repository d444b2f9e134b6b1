/** Advances in ems, a little over the site font's, for laying out a drawing with no browser at hand. */
const ADVANCES: readonly (readonly [characters: RegExp, em: number])[] = [
  [/[ iljI.,]/, 0.28],
  [/[tfr()]/, 0.38],
  [/[-°1†]/, 0.48],
  [/[mwMW]/, 0.9],
  [/[A-Z]/, 0.69],
  [/\d/, 0.63],
];
const OTHER_EM = 0.59;

export function textWidthPx(text: string, fontPx: number): number {
  let ems = 0;
  for (const character of text)
    ems += ADVANCES.find(([characters]): boolean => characters.test(character))?.[1] ?? OTHER_EM;
  return ems * fontPx;
}
