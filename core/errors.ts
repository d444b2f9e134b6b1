/** One fault in what a caller sent. */
export interface Issue {
  /** The dotted path of the input at fault, or "" for the input as a whole. */
  readonly path: string;
  /** The rule, what came, and what to do. */
  readonly message: string;
  /** Where a file is at fault, counted from 1. */
  readonly line?: number;
  readonly column?: number;
}

export interface AltitudeSpan {
  readonly fromKm: number;
  readonly toKm: number;
}

export type ErrorCode =
  | "invalid-input"
  | "not-found"
  | "method-not-allowed"
  | "too-large"
  | "over-budget"
  | "out-of-reach"
  | "rate-limited"
  | "unavailable"
  | "cancelled"
  | "version-mismatch";

/** Facts that a program can act on. They travel as members of the API's problem document. */
export interface ErrorDetails {
  /** With "over-budget": what to ask for instead. */
  readonly slices?: readonly AltitudeSpan[];
  /** With "out-of-reach": the input that comes closest, and what it gives. */
  readonly best?: { readonly value: number; readonly achieved: number };
}

/** The one error that Beampark throws on purpose. */
export class BeamparkError extends Error {
  override readonly name: string = "BeamparkError";
  readonly code: ErrorCode;
  readonly issues: readonly Issue[];
  readonly details: ErrorDetails;

  constructor(issues: readonly Issue[], code: ErrorCode = "invalid-input", details: ErrorDetails = {}) {
    super(issues.map(describeIssue).join("\n"));
    this.code = code;
    this.issues = issues;
    this.details = details;
  }
}

export function describeIssue({ path, message }: Issue): string {
  return path === "" ? message : `${path}: ${message}`;
}

export function inputError(path: string, message: string): BeamparkError {
  return new BeamparkError([{ path, message }]);
}

export function throwIfAny(issues: readonly Issue[]): void {
  if (issues.length > 0) throw new BeamparkError(issues);
}

/** Runs one check of several, so that the caller can report every fault at once. */
export function collect<T>(issues: Issue[], attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof BeamparkError) || error.code !== "invalid-input") throw error;
    issues.push(...error.issues);
    return undefined;
  }
}

/** A short rendering of untrusted input for a message. It never walks into nested data. */
export function quote(received: unknown): string {
  if (typeof received === "string")
    return JSON.stringify(received.length > 60 ? `${received.slice(0, 60)}…` : received);
  if (Array.isArray(received)) return "a list";
  if (received === undefined) return "nothing";
  return typeof received === "object" && received !== null ? "an object" : String(received);
}
