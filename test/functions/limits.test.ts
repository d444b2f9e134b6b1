import { describe, expect, it } from "vitest";
import { fluxTableToCsv, predict } from "../../core/index.ts";
import { readBody } from "../../functions/body.ts";
import { answerOf, problemOf, useApi } from "../support/api.ts";
import { madeUpTable } from "../support/tables.ts";

const api = useApi();
const BODY_BYTES = 1_048_576;
const firstBin = "bins?fromKm=400&toKm=405";
const husir = { preset: "husir-75e" };

describe("each limit holds at the limit and one past it", () => {
  it.each([
    ["altitude.binKm", { altitude: { maxKm: 20_400 } }, { altitude: { maxKm: 20_405 } }],
    ["area.gridPoints", { area: { method: "grid", gridPoints: 1000 } }, { area: { method: "grid", gridPoints: 1001 } }],
    ["area.cylinders", { area: { method: "grid", cylinders: 200 } }, { area: { method: "grid", cylinders: 201 } }],
    ["flux.altitudesKm", { flux: madeUpTable(5000) }, { flux: madeUpTable(5001) }],
    ["flux.sizesM", { flux: madeUpTable(10, 100) }, { flux: madeUpTable(10, 101) }],
    ["altitude.minKm", { altitude: { minKm: 100 } }, { altitude: { minKm: 99 } }],
    ["altitude.referenceKm", { altitude: { referenceKm: 500_000 } }, { altitude: { referenceKm: 500_001 } }],
  ])("%s", async (path, at, past) => {
    expect((await answerOf(api.post(firstBin, { ...husir, ...at }))).bins).toHaveLength(1);
    expect(predict({ ...husir, ...at }).detectionsPerHour).toBeGreaterThan(0);
    expect((await problemOf(api.post(firstBin, { ...husir, ...past }), 400)).paths).toEqual([path]);
  });

  it("altitude.maxKm", async () => {
    const upTo = (maxKm) => api.post("predict", { ...husir, altitude: { maxKm, binKm: 5000 } });
    expect((await answerOf(upTo(500_000))).bins.at(-1).toKm).toBe(500_000);
    expect((await problemOf(upTo(500_001), 400)).paths).toEqual(["altitude.maxKm"]);
  });

  it("the rows and sizes of a flux file", async () => {
    const send = (rows, sizes) => api.post("flux-table", fluxTableToCsv(madeUpTable(rows, sizes)));
    expect((await answerOf(send(5000, 6))).values).toHaveLength(5000);
    expect((await answerOf(send(10, 100))).sizesM).toHaveLength(100);
    expect((await problemOf(send(5001, 6), 400)).detail).toMatch(/5,?000/);
    expect((await problemOf(send(10, 101), 400)).detail).toMatch(/100/);
  });

  const sendWithoutLength = (path, text) =>
    api.get(path, { method: "POST", duplex: "half", body: new Blob([text]).stream() });

  it.each([
    ["with a length", (path, text) => api.post(path, text)],
    ["without one", sendWithoutLength],
  ])("a body %s", async (_, send) => {
    const padded = (bytes) => JSON.stringify(husir).padEnd(bytes);
    expect((await answerOf(send("predict", padded(BODY_BYTES)))).bins).toHaveLength(320);
    await problemOf(send("predict", padded(BODY_BYTES + 1)), 413);
    await problemOf(send("flux-table", padded(BODY_BYTES + 1)), 413);
  });
});

describe("hostile bodies", () => {
  it("stops reading an endless one just past the limit", async () => {
    let pulled = 0;
    const body = new ReadableStream({
      pull(controller) {
        pulled += 65_536;
        controller.enqueue(new Uint8Array(65_536));
      },
    });
    await expect(
      readBody(new Request("http://127.0.0.1/", { method: "POST", body, duplex: "half" })),
    ).rejects.toMatchObject({ code: "too-large" });
    expect(pulled).toBeLessThanOrEqual(BODY_BYTES + 3 * 65_536);
  });

  it("refuses deep nesting", async () => {
    expect((await problemOf(api.post("predict", "[".repeat(500_000) + "]".repeat(500_000)), 400)).detail).toMatch(
      /nest/,
    );
  });

  it("answers a flood of faults with a short list", async () => {
    const keys = Object.fromEntries(Array.from({ length: 50_000 }, (_, i) => [`k${i}`, 0]));
    const flux = { ...madeUpTable(2000), values: Array(2000).fill(Array(6).fill(-1)) };
    expect((await problemOf(api.post("predict", { ...husir, ...keys, flux }), 400)).issues.length).toBeLessThan(80);
  });
});
