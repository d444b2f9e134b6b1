const lnFactorials = [0];

function poisson(count: number, mean: number): number {
  for (let n = lnFactorials.length; n <= count; n++) lnFactorials.push(lnFactorials[n - 1] + Math.log(n));
  return Math.exp(count * Math.log(mean) - mean - lnFactorials[count]);
}

/**
 * (Q − Q₀) / (1 − Q₀) against the signal-to-noise ratio S, for a threshold T.
 * A noncentral χ² with 4 degrees of freedom is a Poisson(S) mixture of central ones with 4 + 2j, and each of those
 * passes 2T as often as a Poisson(T) count is at most j + 1. Leaving out the counts 0 and 1 subtracts Q₀ exactly.
 */
export function exactDetection(threshold: number): (snr: number) => number {
  const passes = [0];
  const mayMiss = 1 - (1 + threshold) * Math.exp(-threshold);
  return (snr: number): number => {
    const larger = Math.max(snr, threshold);
    const lastTerm = Math.ceil(larger + 8 * Math.sqrt(larger) + 30);
    for (let j = passes.length; j <= lastTerm; j++) passes.push(passes[j - 1] + poisson(j + 1, threshold));
    let total = 0;
    for (let j = Math.max(1, Math.floor(snr - 8 * Math.sqrt(snr))); j <= lastTerm; j++) {
      total += poisson(j, snr) * passes[j];
    }
    return total / mayMiss;
  };
}

/** The same from a dense table of ln(P / S) against √S, because a rate needs millions of values. */
export function tabulatedDetection(threshold: number): (snr: number) => number {
  const exact = exactDetection(threshold);
  const step = 0.01;
  // Outside these the probability is below 10⁻⁶⁰, or within 10⁻¹⁵ of one.
  const weakest = Math.max(1e-9, Math.sqrt(threshold) - 12);
  const strongest = Math.sqrt(threshold) + 6;
  const table = Array.from({ length: Math.ceil((strongest - weakest) / step) + 2 }, (_, i): number => {
    const snr = (weakest + i * step) ** 2;
    return Math.log(exact(snr) / snr);
  });
  return (snr: number): number => {
    const amplitude = Math.max(1e-9, Math.sqrt(snr));
    if (amplitude < weakest) return 0;
    if (amplitude > strongest) return 1;
    const place = (amplitude - weakest) / step;
    const i = Math.floor(place);
    return snr * Math.exp(table[i] + (place - i) * (table[i + 1] - table[i]));
  };
}
