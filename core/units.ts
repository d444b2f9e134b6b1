export const SPEED_OF_LIGHT_M_PER_S = 299_792_458;
export const BOLTZMANN_J_PER_K = 1.380649e-23;
export const HOURS_PER_YEAR = 8766;
export const SECONDS_PER_YEAR: number = HOURS_PER_YEAR * 3600;
export const RAD_PER_DEG: number = Math.PI / 180;
/** Decibels in one natural-log unit of power. */
export const DB_PER_LN: number = 10 / Math.LN10;

export function toDb(linear: number): number {
  return 10 * Math.log10(linear);
}

export function fromDb(decibels: number): number {
  return 10 ** (decibels / 10);
}

export function wavelengthMOf(frequencyMhz: number): number {
  return SPEED_OF_LIGHT_M_PER_S / (frequencyMhz * 1e6);
}

/** Rounds to significant digits, for a message or to shed the noise of binary arithmetic. */
export function rounded(value: number, digits: number = 3): number {
  return Number(value.toPrecision(digits));
}
