import type { Beams } from "./beams.ts";

/** Murray's eq. 1, before the factor cos ζ: the side of the cone that the beams would make on one axis. */
export function frustumSideKm2(beams: Beams, nearKm: number, farKm: number): number {
  return Math.PI * beams.coaxialEdgeRad * (farKm - nearKm) * (farKm + nearKm);
}
