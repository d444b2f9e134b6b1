import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, it, onTestFinished, vi } from "vitest";
import { PROJECT_ROOT } from "../../scripts/tools.ts";
import { run, useScratchFolder } from "../support/process.ts";

const folder = useScratchFolder();

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

it("npm run deploy passes its dry run, with the site, the rate limit and a Worker within the free plan's 3 MB", async () => {
  const { status, stdout, stderr } = await run("npm", ["run", "deploy", "--", "--dry-run", "--outdir", folder], {
    cwd: PROJECT_ROOT,
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/RATE_LIMITER/);
  expect(stdout).toMatch(/site[\\/]dist/);
  expect(Number(/gzip: ([\d.]+) KiB/.exec(stdout)[1])).toBeLessThan(3000);
});

it("npm start serves the cards and the API on the port asked for", async () => {
  const port = await freePort();
  const server = spawn("npm", ["start", "--", "--port", String(port)], {
    cwd: PROJECT_ROOT,
    detached: true,
    stdio: "ignore",
  });
  // Wrangler has children, so its whole process group is stopped.
  onTestFinished(() => void process.kill(-server.pid, "SIGTERM"));
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`, { signal: AbortSignal.timeout(5000) });
  const answer = await vi.waitFor(() => get("/api/v1/predict?preset=husir-75e"), { timeout: 110_000, interval: 500 });
  expect((await answer.json()).bins).toHaveLength(320);
  expect(await (await get("/")).text()).toContain("HUSIR 75° east");
});
