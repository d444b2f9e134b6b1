import { describe, expect, it } from "vitest";
import { convertSize, predict } from "../../../core/index.ts";
import { detectionAt, detectionCurve, probabilityOfDetection } from "../../../core/radar/detection.ts";
import { expectWithin, faultPaths } from "../../support/expect.ts";

describe("the radar equation", () => {
  it("gives SORTS's 63.0478 dB for HUSIR on 1 m² at 1000 km", () => {
    // On the equator at sea level, altitude is range.
    const { linkBudget } = predict({
      preset: "husir-75e",
      transmitter: { latitudeDeg: 0, heightM: 0 },
      pointing: { elevationDeg: 90 },
      detection: { lossDb: 0, sensitivityOffsetDb: 0 },
    });
    expect(linkBudget.snrOfSquareMetreDb).toBeCloseTo(63.0478, 3);
  });

  it("has a link budget that adds up to the minimum RCS", () => {
    const { linkBudget, minimumRcsDbsm } = predict({ preset: "ngat-c-gbt", receiver: { bandwidthHz: 5000 } });
    expect(linkBudget.lines.reduce((sum, line) => sum + line.contributionDb, 0)).toBeCloseTo(minimumRcsDbsm, 9);
  });
});

describe("the size model", () => {
  it.each([
    [10_000, -47.34, 5.4113, "mie"],
    [10_000, -40, 7.5073, "mie"],
    [10_000, -35, 17.182, "mie"],
    [10_000, -20, 112.8379, "optical"],
    [430, -75.94, 14.352, "rayleigh"],
  ])("at %d MHz turns %d dBsm into %d mm, and back", (frequencyMhz, rcsDbsm, sizeMm, regime) => {
    expect(convertSize({ frequencyMhz, rcsDbsm })).toMatchObject({ sizeMm: expect.closeTo(sizeMm, 3), regime });
    expect(convertSize({ frequencyMhz, sizeMm })).toMatchObject({ rcsDbsm: expect.closeTo(rcsDbsm, 3), regime });
  });

  it.each([0.00122, 2.835])("never turns back across the join at z = %d", (z) => {
    const frequencyMhz = 299.792458;
    const sizes = Array.from(
      { length: 400 },
      (_, i) => convertSize({ frequencyMhz, rcsDbsm: 10 * Math.log10(z) + (i - 200) * 2e-4 }).sizeMm,
    );
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
    const rcs = sizes.map((_, i) => convertSize({ frequencyMhz, sizeMm: sizes[200] * (1 + (i - 200) * 2e-5) }).rcsDbsm);
    expect(rcs).toEqual(rcs.toSorted((a, b) => a - b));
  });

  it("takes exactly one of a size and an RCS", () => {
    expect(faultPaths(() => convertSize({ frequencyMhz: 430 }))).toEqual(["rcsDbsm"]);
    expect(faultPaths(() => convertSize({ frequencyMhz: 430, rcsDbsm: 0, sizeMm: 1 }))).toEqual(["sizeMm"]);
  });
});

/** Marcum's function of order 2, with a² = 2S and b² = 2T, is P_D with its false-alarm floor put back. */
function marcumQ2(a, b) {
  const threshold = (b * b) / 2;
  const falseAlarm = (1 + threshold) * Math.exp(-threshold);
  return falseAlarm + (1 - falseAlarm) * probabilityOfDetection((a * a) / 2, threshold);
}

describe("the probability of detection", () => {
  it.each([
    [3.1622766, 1.7941, 0.977876303326807],
    [7.75, 8.271926, 0.369136496379939],
    [Math.sqrt(1e5), 100, 1],
    [Math.sqrt(1e9), 100, 1],
    [3, 0, 1],
  ])("gives Marcum's Q₂(%d, %d)", (a, b, expected) => {
    expect(marcumQ2(a, b)).toBeCloseTo(expected, 12);
  });

  it("is 0.6324 at the threshold before the false-alarm floor is removed, and 0 with no echo after", () => {
    expect(marcumQ2(Math.sqrt(20), Math.sqrt(20))).toBeCloseTo(0.6324, 4);
    expect(probabilityOfDetection(0, 10)).toBe(0);
  });

  it.each([0.01, 3.67, 10, 100, 10_000])("is tabulated to 0.01 %% for a threshold of %d", (threshold) => {
    const amplitudes = [-2.51, -1.03, 0, 0.77, 3].map((step) => Math.sqrt(threshold) + step).filter((a) => a > 0);
    for (const a of [...amplitudes, ...(threshold <= 10 ? [1e-6, 0.03, 0.99] : [])]) {
      expectWithin(detectionAt(detectionCurve(threshold), a), probabilityOfDetection(a * a, threshold), 1e-4);
    }
  });
});
