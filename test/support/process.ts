import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { PROJECT_ROOT } from "../../scripts/tools.ts";

/** The Node that started npm, which is what an installed command runs on, not the project's pinned one. */
export const USERS_NODE = process.env.npm_node_execpath ?? process.execPath;
export const COMMAND_FILE = join(PROJECT_ROOT, "dist/beampark.js");

export function run(command, args, { input = "", ...options } = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (status) => resolve({ status, ...output })),
  );
}

/** A folder outside the checkout that lasts for one test file. */
export function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "beampark-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
