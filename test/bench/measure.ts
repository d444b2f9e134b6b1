import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

export interface Figure {
  name: string;
  value: number;
  unit: string;
  limit?: number;
}

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(Math.floor(share * values.length), values.length - 1)];
}

/** The median time of a call on one thread, after as many calls again to warm it. */
export async function medianMs(call, runs = 60) {
  const times = [];
  for (let run = 0; run < 2 * runs; run++) {
    const start = performance.now();
    await call();
    times.push(performance.now() - start);
  }
  return quantile(times.slice(runs), 0.5);
}

/** The memory that a call's answer holds, in the heap and in buffers, averaged over several answers. */
export function heldMb(call, copies = 10) {
  const used = () => {
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const answers = Array.from({ length: copies }, call);
  return (used() - before) / answers.length / 1e6;
}

/** Time and memory at one size and at ten times it. Growth is held to tenfold, with a fifth more for noise. */
export async function growth(label, items, small, callFor): Promise<Figure[]> {
  const sizes = [small, 10 * small];
  const times = [];
  for (const size of sizes) times.push(await medianMs(callFor(size), 8));
  const memory = sizes.map((size) => heldMb(callFor(size), size === small ? 40 : 4));
  return [
    ...sizes.map((size, i) => ({ name: `${label}, ${size} ${items}`, value: times[i], unit: "ms" })),
    { name: `${label}, growth in time`, value: times[1] / times[0], unit: "×", limit: 12 },
    ...sizes.map((size, i) => ({ name: `${label}, ${size} ${items}, held`, value: memory[i], unit: "MB" })),
    { name: `${label}, growth in memory`, value: memory[1] / memory[0], unit: "×", limit: 12 },
  ];
}

/** Runs a group several times and keeps each figure's least: a shared machine's neighbours only ever add time. */
export async function leastOf(rounds, bench): Promise<Figure[]> {
  let figures = await bench();
  for (let round = 1; round < rounds; round++) {
    const next = await bench();
    figures = figures.map((figure, i) => (next[i].value < figure.value ? next[i] : figure));
  }
  return figures;
}
