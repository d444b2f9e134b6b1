// Usage: npm start [-- --port N]
import { parseArgs } from "node:util";
import { runTool } from "./tools.ts";

function refuse(problem: string): never {
  console.error(`${problem}\nUsage: npm start [-- --port N]`);
  process.exit(2);
}

function portArgument(): string {
  try {
    return parseArgs({ options: { port: { type: "string", default: "8787" } } }).values.port;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const port: string = portArgument();
if (!/^[1-9]\d*$/.test(port) || Number(port) > 65_535)
  refuse(`The port must be a whole number from 1 to 65535, but got "${port}".`);

// npm runs this through a shell, which may die of a stop signal without passing it on.
const shellPid: number = process.ppid;
setInterval((): void => {
  if (process.ppid !== shellPid) process.kill(process.pid, "SIGTERM");
}, 250).unref();

await runTool("node", ["scripts/build-site.ts"]);
// Any free inspector port and a state folder of its own let a second server run beside this one.
await runTool("wrangler", [
  "dev",
  `--port=${port}`,
  "--inspector-port=0",
  `--persist-to=.wrangler/state-${port}`,
  "--show-interactive-dev-session=false",
]);
