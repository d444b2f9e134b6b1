/** Where `holds` stops being true, between a value at which it is and one at which it is not. */
export function bisect(holds: (x: number) => boolean, inside: number, outside: number, halvings = 60): number {
  let [yes, no] = [inside, outside];
  for (let i = 0; i < halvings; i++) {
    const middle = (yes + no) / 2;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return (yes + no) / 2;
}

/** The top of a peak of `score` within `reach` of `start`, by ever closer looks on both sides of the best so far. */
export function highestNear(score: (x: number) => number, start: number, reach: number, halvings = 26): number {
  let best = start;
  let bestScore = score(start);
  for (let i = 1; i <= halvings; i++) {
    for (const x of [best - reach / 2 ** i, best + reach / 2 ** i]) {
      const value = score(x);
      if (value <= bestScore) continue;
      best = x;
      bestScore = value;
    }
  }
  return best;
}

/** `steps` + 1 values, both ends included. */
export function evenly(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i): number => (i === steps ? to : from + ((to - from) * i) / steps));
}

export function sortedOnce(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b): number => a - b);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value): number => total + value, 0);
}
