export type Vector = readonly [number, number, number];

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** The point `steps` times `direction` away from `start`. */
export function along(start: Vector, direction: Vector, steps: number): Vector {
  return [start[0] + steps * direction[0], start[1] + steps * direction[1], start[2] + steps * direction[2]];
}

export function scaled(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function length(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: Vector): Vector {
  return scaled(a, 1 / length(a));
}

export function angleRad(a: Vector, b: Vector): number {
  return Math.atan2(length(cross(a, b)), dot(a, b));
}

export function anyPerpendicular(a: Vector): Vector {
  return unit(cross(a, Math.abs(a[0]) < 0.5 * length(a) ? [1, 0, 0] : [0, 1, 0]));
}
