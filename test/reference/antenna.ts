import type { Scenario } from "../../core/index.ts";
import { RAD_PER_DEG } from "./earth.ts";
import { bisect } from "./search.ts";
import { cross, dot, length, minus, type Vector } from "./vectors.ts";

export const BOLTZMANN_J_PER_K = 1.380649e-23;

export interface Antenna {
  readonly positionKm: Vector;
  readonly axis: Vector;
  /** Wave number times aperture radius. */
  readonly ka: number;
}

type AntennaFields = Omit<Scenario["receiver"], "systemTemperatureK">;

/** 2 J₁(x) / x by its power series, of which 15 terms are exact as far as the first null. */
function airyField(x: number): number {
  let term = 1;
  let total = 1;
  for (let m = 1; m < 15; m++) {
    term *= (-x * x) / (4 * m * (m + 1));
    total += term;
  }
  return total;
}

/** The value of ka sin θ at which the main lobe has fallen to `gain`. */
export function airyArgumentAt(gain: number): number {
  return bisect((x): boolean => airyField(x) > Math.sqrt(gain), 0, 4);
}

export const FIRST_NULL = airyArgumentAt(0);

/** Against the peak, and zero outside the main lobe. */
export function gainTowards(antenna: Antenna, pointKm: Vector): number {
  const ray = minus(pointKm, antenna.positionKm);
  if (dot(ray, antenna.axis) <= 0) return 0;
  const x = (antenna.ka * length(cross(ray, antenna.axis))) / length(ray);
  return x < FIRST_NULL ? airyField(x) ** 2 : 0;
}

export function kaOf({ diameterM, beamwidthDeg }: AntennaFields, wavelengthM: number): number | undefined {
  if (beamwidthDeg !== undefined) return airyArgumentAt(0.5) / Math.sin((beamwidthDeg / 2) * RAD_PER_DEG);
  return diameterM === undefined ? undefined : (Math.PI * diameterM) / wavelengthM;
}

export function peakGainOf(fields: AntennaFields, ka: number, wavelengthM: number): number | undefined {
  if (fields.gainDbi !== undefined) return 10 ** (fields.gainDbi / 10);
  if (fields.apertureEfficiency !== undefined) return fields.apertureEfficiency * ka ** 2;
  if (fields.gainKPerJy === undefined) return undefined;
  const effectiveAreaM2 = 2 * BOLTZMANN_J_PER_K * fields.gainKPerJy * 1e26;
  return (4 * Math.PI * effectiveAreaM2) / wavelengthM ** 2;
}
