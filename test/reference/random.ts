export interface Random {
  readonly between: (least: number, most: number) => number;
  readonly logBetween: (least: number, most: number) => number;
  readonly oneOf: <T>(choices: readonly T[]) => T;
}

/** A 48-bit linear congruential generator, split in halves so that doubles hold its products exactly. */
export function seededRandom(seed: string): Random {
  const HALF = 2 ** 24;
  let [high, low] = [0, 0];
  const advance = (increment: number): number => {
    const lowProduct = low * 0xece66d + increment;
    high = (high * 0xece66d + low * 0x5de + Math.floor(lowProduct / HALF)) % HALF;
    low = lowProduct % HALF;
    return (high + low / HALF) / HALF;
  };
  for (const letter of `${seed}/${seed}`) advance(letter.charCodeAt(0));
  const between = (least: number, most: number): number => least + (most - least) * advance(11);
  return {
    between,
    logBetween: (least, most): number => least * (most / least) ** between(0, 1),
    oneOf: <T>(choices: readonly T[]): T => choices[Math.floor(between(0, choices.length))],
  };
}
