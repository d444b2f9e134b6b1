import { BeamparkError } from "../../../core/errors.ts";

/** The error that an attempt throws. Fails if it returns, or throws anything else. */
export function refusal(attempt: () => unknown): BeamparkError {
  const outcome = valueOrRefusal(attempt);
  if (outcome instanceof BeamparkError) return outcome;
  throw new Error(`Expected a refusal, but got ${JSON.stringify(outcome)?.slice(0, 200)}`);
}

export function valueOrRefusal<T>(attempt: () => T): T | BeamparkError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof BeamparkError) return error;
    throw error;
  }
}

export const FUZZ = { seed: 2380, numRuns: 1500 };
