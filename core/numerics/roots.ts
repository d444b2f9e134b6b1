const MOST_STEPS = 200;

/**
 * A root of `f` between `a` and `b`, where it has opposite signs, to within `tolerance`.
 * Chandrupatla's method: inverse quadratic steps where they are safe and bisection where not, so it always
 * converges, in about six calls on a smooth function.
 */
export function findRoot(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number,
  fa: number = f(a),
  fb: number = f(b),
): number {
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(fa < 0 !== fb < 0) || Number.isNaN(fa + fb)) throw new RangeError(`No root is bracketed by ${a} and ${b}.`);
  let share = fa / (fa - fb);
  for (let step = 0; step < MOST_STEPS; step++) {
    const margin = (tolerance + 2 * Number.EPSILON * Math.abs(a)) / Math.abs(b - a);
    if (margin > 0.5) return Math.abs(fa) < Math.abs(fb) ? a : b;
    const x = a + Math.min(Math.max(share, margin), 1 - margin) * (b - a);
    const fx = f(x);
    if (fx === 0) return x;
    let c = a;
    let fc = fa;
    if (fx < 0 !== fa < 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    share = nextShare(a, b, c, fa, fb, fc);
  }
  throw new RangeError(`The root between ${a} and ${b} did not converge.`);
}

/** How far from the newest point `a` towards the bracket's other end `b` to look next. `c` was just dropped. */
export function nextShare(a: number, b: number, c: number, fa: number, fb: number, fc: number): number {
  const xi = (a - b) / (c - b);
  const phi = (fa - fb) / (fc - fb);
  const safe = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
  if (!safe) return 0.5;
  return ((fa / (fb - fa)) * fc) / (fb - fc) + ((((c - a) / (b - a)) * fa) / (fc - fa)) * (fb / (fc - fb));
}
