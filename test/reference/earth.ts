import { along, cross, scaled, type Vector } from "./vectors.ts";

export const EQUATORIAL_RADIUS_KM = 6378.137;
export const RAD_PER_DEG = Math.PI / 180;
const POLAR_RADIUS_KM = EQUATORIAL_RADIUS_KM * (1 - 1 / 298.257223563);

export interface Site {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
  readonly heightM: number;
}

/** The normal of the ellipsoid. */
export function upAt({ latitudeDeg, longitudeDeg }: Site): Vector {
  const [latitude, longitude] = [latitudeDeg * RAD_PER_DEG, longitudeDeg * RAD_PER_DEG];
  return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
}

/** Earth-centred and Earth-fixed: the point of WGS-84 that has the site's normal, raised by its height. */
export function positionKm(site: Site): Vector {
  const [a, b] = [EQUATORIAL_RADIUS_KM, POLAR_RADIUS_KM];
  const up = upAt(site);
  const stretched: Vector = [a * a * up[0], a * a * up[1], b * b * up[2]];
  return along(scaled(stretched, 1 / Math.hypot(a * up[0], a * up[1], b * up[2])), up, site.heightM / 1000);
}

export function lookDirection(site: Site, azimuthDeg: number, elevationDeg: number): Vector {
  const [azimuth, elevation] = [azimuthDeg * RAD_PER_DEG, elevationDeg * RAD_PER_DEG];
  const up = upAt(site);
  const east: Vector = [-Math.sin(site.longitudeDeg * RAD_PER_DEG), Math.cos(site.longitudeDeg * RAD_PER_DEG), 0];
  const level = along(scaled(cross(up, east), Math.cos(azimuth)), east, Math.sin(azimuth));
  return along(scaled(level, Math.cos(elevation)), up, Math.sin(elevation));
}
