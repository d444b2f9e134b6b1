import { type ChildProcess, spawn } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const PROJECT_ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** Keeps Wrangler and Astro off the network, and on the Node that runs this script. */
export const QUIET_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  PATH: [dirname(process.execPath), join(PROJECT_ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter),
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: "true",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  X_LOCAL_EXPLORER: "false",
  X_LOCAL_OBSERVABILITY: "false",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  DO_NOT_TRACK: "1",
};

/** Runs a tool at the project's root, passes stop signals on to it, and exits with its status if it fails. */
export async function runTool(command: string, args: readonly string[]): Promise<void> {
  const child: ChildProcess = spawn(command, args, {
    cwd: PROJECT_ROOT,
    env: QUIET_ENVIRONMENT,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on("SIGINT", forward).on("SIGTERM", forward);
  const status = await new Promise<number>((resolve, reject) => {
    child.on("error", reject).on("exit", (code) => resolve(code ?? 1));
  });
  process.off("SIGINT", forward).off("SIGTERM", forward);
  if (status !== 0) process.exit(status);
}
