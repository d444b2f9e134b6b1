import { slicesWithinBudget } from "../../core/budget/slicing.ts";
import { fluxTableToCsv, resolveScenario } from "../../core/index.ts";
import { app } from "../../functions/app.ts";
import { madeUpTable } from "../support/tables.ts";
import { type Figure, medianMs } from "./measure.ts";

const VLBI = { preset: "ngat-c-vlbi" };
const MOST_BINS = { binKm: 0.4 };
const WIDE_GOLDSTONE = { preset: "goldstone-dss25", altitude: { minKm: 400, maxKm: 2000 } };

/** Each drives one term of the estimate to its extreme. */
const SLICED = {
  "the default grid": { ...VLBI, area: { method: "grid" } },
  "the finest grid": { ...VLBI, area: { method: "grid", gridPoints: 1000, cylinders: 50 } },
  "the most cylinders": { ...VLBI, area: { method: "grid", gridPoints: 10, cylinders: 200 } },
  "the most bins": { ...VLBI, altitude: MOST_BINS },
  "ordem96 over the pole": {
    preset: "eiscat-uhf",
    pointing: { azimuthDeg: 0, elevationDeg: 15 },
    altitude: MOST_BINS,
    flux: { model: "ordem96" },
  },
  "the highest threshold": { ...VLBI, detection: { thresholdDb: 40 }, flux: madeUpTable(320) },
  "a table of 320 rows": { ...VLBI, flux: madeUpTable(320) },
  "a table of 1,600 rows": { ...VLBI, flux: madeUpTable(1600) },
  "a table of 100 sizes": { ...VLBI, flux: madeUpTable(100, 100) },
};

const SEARCHES = {
  solve: ["solve?vary=transmitter.frequencyMhz&target=detectionsPerHour&value=30", VLBI],
  aim: ["aim?", WIDE_GOLDSTONE],
  tiles: ["tiles?", { preset: "ngat-c-gbt" }],
};

async function post(url, body) {
  const response = await app.request(url, { method: "POST", body, headers: { "Content-Length": String(body.length) } });
  await response.arrayBuffer();
  if (response.status >= 400) throw new Error(`${url} answered ${response.status}.`);
  return response;
}

function timeRequest(url, body) {
  const bytes = new TextEncoder().encode(body);
  return medianMs(() => post(url, bytes), 30);
}

function timeFirstSlice(input) {
  const [{ fromKm, toKm }] = slicesWithinBudget(resolveScenario(input));
  return timeRequest(`/api/v1/bins?fromKm=${fromKm}&toKm=${toKm}`, JSON.stringify(input));
}

async function timeWorstHop(path, input) {
  const body = JSON.stringify(input);
  let worstMs = 0;
  for (let url = `http://127.0.0.1/api/v1/${path}`; url !== null; ) {
    worstMs = Math.max(worstMs, await timeRequest(url, body));
    const location = (await post(url, body)).headers.get("Location");
    url = location && new URL(location, url).href;
  }
  return worstMs;
}

/** Whole requests through the Hono app in this process: reading, routing, computing and writing out. */
export async function benchBudget(): Promise<Figure[]> {
  const figures = [];
  const add = (name, value, limit?) => figures.push({ name, value, unit: "ms", limit });
  for (const input of Object.values(SLICED)) await timeFirstSlice(input);
  for (const [name, input] of Object.entries(SLICED)) add(`largest slice, ${name}`, await timeFirstSlice(input), 5);
  for (const [name, [path, input]] of Object.entries(SEARCHES))
    add(`costliest request of ${name}`, await timeWorstHop(path, input), 5);
  // Reading these is bounded by the limit on a body, not by the budget.
  add("largest slice, a table of 5,000 rows", await timeFirstSlice({ ...VLBI, flux: madeUpTable(5000) }));
  add("largest slice, a table of 1 MB", await timeFirstSlice({ ...VLBI, flux: madeUpTable(1000, 100) }));
  for (const rows of [320, 5000])
    add(`/flux-table, ${rows} rows`, await timeRequest("/api/v1/flux-table", fluxTableToCsv(madeUpTable(rows))));
  return figures;
}
