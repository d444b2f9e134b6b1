// Usage: npm test [-- FILTER...]. Every argument goes to `vitest run`.
import { ensureChromium } from "./chromium.ts";
import { runTool } from "./tools.ts";

await runTool("node", ["scripts/build-package.ts"]);
await runTool("node", ["scripts/build-site.ts"]);
ensureChromium();
await runTool("vitest", ["run", ...process.argv.slice(2)]);
