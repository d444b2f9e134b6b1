import type { AltitudeSpan, Scenario } from "../../core/index.ts";

export function binSpansOf({ altitude: { minKm, maxKm, binKm } }: Scenario): AltitudeSpan[] {
  const count = Math.max(1, Math.ceil((maxKm - minKm) / binKm - 1e-9));
  return Array.from(
    { length: count },
    (_, i): AltitudeSpan => ({ fromKm: minKm + i * binKm, toKm: i === count - 1 ? maxKm : minKm + (i + 1) * binKm }),
  );
}

export function commonPart(a: AltitudeSpan, b: AltitudeSpan | null): AltitudeSpan | null {
  if (b === null) return null;
  const part = { fromKm: Math.max(a.fromKm, b.fromKm), toKm: Math.min(a.toKm, b.toKm) };
  return part.toKm > part.fromKm ? part : null;
}
