import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../../fixtures/permalinks/", import.meta.url);

/** Links that a release has made, by file name, with what each must open to for ever. Never regenerate one. */
export const KEPT_LINKS = Object.fromEntries(
  readdirSync(FOLDER).map((file) => [
    file.replace(".json", ""),
    JSON.parse(readFileSync(new URL(file, FOLDER), "utf8")),
  ]),
);
