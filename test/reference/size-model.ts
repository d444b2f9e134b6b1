// NASA's size estimation model, in x = size / λ and z = RCS / λ². The resonance region is Table 5 of Murray (2021).
const RESONANCE_X = [
  0.10997, 0.11685, 0.12444, 0.13302, 0.14256, 0.15256, 0.1622, 0.17138, 0.18039, 0.18982, 0.20014, 0.21237, 0.22902,
  0.25574, 0.30537, 0.42028, 0.56287, 0.71108, 0.86714, 1.0529, 1.279, 1.5661, 1.8975,
];
const RESONANCE_Z = [
  0.00122, 0.001735, 0.002468, 0.003511, 0.004993, 0.007102, 0.0101, 0.01437, 0.02044, 0.02907, 0.04135, 0.05881,
  0.08365, 0.119, 0.1692, 0.2407, 0.3424, 0.487, 0.6927, 0.9852, 1.401, 1.993, 2.835,
];
const LAST = RESONANCE_X.length - 1;

function logLogLookup(from: readonly number[], to: readonly number[], value: number): number {
  let i = 0;
  while (from[i + 1] < value) i++;
  return to[i] * (to[i + 1] / to[i]) ** (Math.log(value / from[i]) / Math.log(from[i + 1] / from[i]));
}

export function sizeMOf(rcsM2: number, wavelengthM: number): number {
  const z = rcsM2 / wavelengthM ** 2;
  if (z < RESONANCE_Z[0]) return wavelengthM * ((4 * z) / (9 * Math.PI ** 5)) ** (1 / 6);
  if (z > RESONANCE_Z[LAST]) return wavelengthM * Math.sqrt((4 * z) / Math.PI);
  return wavelengthM * logLogLookup(RESONANCE_Z, RESONANCE_X, z);
}

export function rcsM2Of(sizeM: number, wavelengthM: number): number {
  const x = sizeM / wavelengthM;
  if (x < RESONANCE_X[0]) return (wavelengthM ** 2 * 9 * Math.PI ** 5 * x ** 6) / 4;
  if (x > RESONANCE_X[LAST]) return wavelengthM ** 2 * Math.max(RESONANCE_Z[LAST], (Math.PI * x ** 2) / 4);
  return wavelengthM ** 2 * logLogLookup(RESONANCE_X, RESONANCE_Z, x);
}
