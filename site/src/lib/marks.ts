/** What a number rests on. Each has a `.mark` style. */
export type MarkKind = "assumed" | "inferred" | "fitted" | "unexplained" | "erratum" | "measured" | "published";
