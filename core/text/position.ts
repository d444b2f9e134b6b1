import { BeamparkError } from "../errors.ts";

/** An error that places a fault by line and character, both counted from 1. */
export function errorAtOffset(text: string, offset: number, cause: string): BeamparkError {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  const column = offset - lineStart + 1;
  return new BeamparkError([{ path: "", message: `Line ${line}, column ${column}: ${cause}`, line, column }]);
}
