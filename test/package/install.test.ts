import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { PROJECT_ROOT, QUIET_ENVIRONMENT } from "../../scripts/tools.ts";
import { run, USERS_NODE, useScratchFolder } from "../support/process.ts";

const folder = useScratchFolder();

async function succeed(command, args, cwd = folder) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env: QUIET_ENVIRONMENT });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  // `npm test` has built dist/ already, and other tests are reading it.
  await succeed("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], PROJECT_ROOT);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`]);
});

it("installs a command that runs on the user's Node", async () => {
  expect(await succeed(USERS_NODE, ["node_modules/.bin/beampark", "predict", "--preset", "husir-75e"])).toMatch(
    /Minimum size +5\.41 mm/,
  );
});

it("installs a library that runs there too", async () => {
  writeFileSync(
    join(folder, "use.js"),
    'import { predict } from "beampark"; console.log(predict({ preset: "husir-75e" }).minimumSizeMm);',
  );
  expect(Number(await succeed(USERS_NODE, ["use.js"]))).toBeCloseTo(5.41, 2);
});

it("installs types that accept a good scenario and catch a mistyped key", async () => {
  const source = [
    'import { createClient, predict, type Result } from "beampark";',
    'const result: Result = predict({ preset: "tira", area: { method: "grid" } });',
    'export const again: Promise<Result> = createClient({ baseUrl: "" }).predict(result.scenario);',
    "// @ts-expect-error",
    "predict({ transmitter: { powerkw: 1 } });",
  ];
  writeFileSync(join(folder, "use.ts"), source.join("\n"));
  expect(await succeed("tsc", ["--noEmit", "--strict", "--module", "nodenext", "use.ts"])).toBe("");
});
