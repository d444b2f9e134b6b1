import { inputError } from "../errors.ts";
import { decodeText, normaliseText } from "./decode.ts";
import { findJsonFault } from "./json-fault.ts";
import { errorAtOffset } from "./position.ts";

export const MAX_JSON_DEPTH = 16;

/** Parses a JSON file or request body in any encoding that `decodeText` knows. The caller limits its size. */
export function parseJsonBytes(bytes: Uint8Array): unknown {
  return parseJsonText(decodeText(bytes).text);
}

/** JSON.parse, with a limit on nesting and errors that give the line, the column and the cause. */
export function parseJsonText(text: string): unknown {
  const json = normaliseText(text);
  if (!/\S/.test(json)) throw inputError("", 'Expected JSON, such as {"preset": "husir-75e"}, but the text is empty.');
  const tooDeepAt = findTooDeep(json);
  if (tooDeepAt !== undefined) {
    const cause = `Lists and objects may nest ${MAX_JSON_DEPTH} deep, but go deeper here. Check the brackets.`;
    throw errorAtOffset(json, tooDeepAt, cause);
  }
  try {
    return JSON.parse(json);
  } catch {
    const { offset, cause } = findJsonFault(json) ?? { offset: 0, cause: "This is not valid JSON." };
    throw errorAtOffset(json, offset, cause);
  }
}

/** The offset of the first bracket past the limit. The pattern leaps over numbers, which are most of a large body. */
function findTooDeep(json: string): number | undefined {
  const structure = /["[\]{}]/g;
  let depth = 0;
  while (structure.test(json)) {
    const offset = structure.lastIndex - 1;
    const character = json[offset];
    if (character === '"') structure.lastIndex = endOfString(json, offset);
    else depth += character === "[" || character === "{" ? 1 : -1;
    if (depth > MAX_JSON_DEPTH) return offset;
  }
  return undefined;
}

function endOfString(json: string, start: number): number {
  for (let end = json.indexOf('"', start + 1); end >= 0; end = json.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (json[end - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return json.length;
}
