// Builds the library and the command into dist/, for the Node 20 that a user may have.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { PROJECT_ROOT, runTool } from "./tools.ts";

rmSync(join(PROJECT_ROOT, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: PROJECT_ROOT,
  entryPoints: { index: "client/index.ts", beampark: "cli/main.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "neutral",
  external: ["node:*"],
  target: "node20",
  logLevel: "warning",
});
await runTool("tsc", ["--project", "tsconfig.package.json"]);
