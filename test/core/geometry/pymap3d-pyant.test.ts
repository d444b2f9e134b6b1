import { expect, it } from "vitest";
import { airyGain, airyLoss, FIRST_NULL, HALF_POWER } from "../../../core/geometry/airy.ts";
import { lookAngles, siteAtDistance, stationAt } from "../../../core/geometry/earth.ts";
import { apertureKa2 } from "../../../core/radar/antenna.ts";
import { RAD_PER_DEG, wavelengthMOf } from "../../../core/units.ts";

const at = (latitudeDeg, longitudeDeg, heightM) => stationAt({ latitudeDeg, longitudeDeg, heightM });

it("gives pymap3d's look angles across the Alps", () => {
  const look = lookAngles(at(46.017, 7.75, 1673), at(45.977, 7.658, 4531).positionKm);
  expect(look.azimuthDeg).toBeCloseTo(238.075833, 5);
  expect(look.elevationDeg).toBeCloseTo(18.743875, 5);
  expect(look.rangeKm).toBeCloseTo(8.8768433, 6);
});

it("looks straight up at the same longitude written another way", () => {
  const look = lookAngles(at(42.623287, -71.488154, 115.69), at(42.623287, 288.511846, 1e6).positionKm);
  expect(look.elevationDeg).toBeCloseTo(90, 9);
  expect(look.rangeKm).toBeCloseTo(999.88431, 6);
});

it.each([0, 60, -89.99])("places a site at a distance and bearing from latitude %d", (latitudeDeg) => {
  const site = { latitudeDeg, longitudeDeg: 179.99, heightM: 800 };
  const look = lookAngles(stationAt(site), stationAt(siteAtDistance(site, 90, 5)).positionKm);
  expect(look.rangeKm).toBeCloseTo(5, 7);
  expect(look.azimuthDeg).toBeCloseTo(90, 2);
});

it("gives pyant's Airy pattern", () => {
  const u = apertureKa2(30.5, wavelengthMOf(10_000)) * Math.sin(0.029 * RAD_PER_DEG) ** 2;
  expect(airyGain(0)).toBe(1);
  expect(airyGain(u)).toBeCloseTo(0.499368, 6);
  expect(Math.exp(-airyLoss(u))).toBeCloseTo(0.499368, 6);
  expect([HALF_POWER, FIRST_NULL]).toEqual([expect.closeTo(1.61634, 5), expect.closeTo(3.83171, 5)]);
});
