import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { QUIET_ENVIRONMENT } from "./tools.ts";

const COMMANDS: readonly string[] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const ADVICE = "Install Chromium or Chrome, and put it on PATH or give its full path in BEAMPARK_CHROMIUM.";

function findChromium(): string | undefined {
  const setting = process.env.BEAMPARK_CHROMIUM;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`BEAMPARK_CHROMIUM is ${setting}, but there is no such file.`);
    return setting;
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((name: string): string[] =>
    folders.map((folder: string): string => join(folder, name)),
  );
  return [...onPath, chromium.executablePath()].find(existsSync);
}

/** The browser to test in: BEAMPARK_CHROMIUM, then one on PATH, then Playwright's own. */
export function chromiumPath(): string {
  const path = findChromium();
  if (path === undefined) throw new Error(`The browser tests found no browser. ${ADVICE}`);
  return path;
}

function attempt(command: string, args: readonly string[]): void {
  const env = { ...QUIET_ENVIRONMENT, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync(command, args, { env, stdio: "inherit", shell: process.platform === "win32" });
}

/** Gets a browser if there is none: Playwright's download, or failing that, as root, the system's package. */
export function ensureChromium(): string {
  if (!findChromium()) attempt("playwright-core", ["install", "--no-shell", "chromium"]);
  if (!findChromium() && process.getuid?.() === 0) {
    attempt("apt-get", ["update"]);
    attempt("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"]);
  }
  return chromiumPath();
}
