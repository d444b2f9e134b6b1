// Usage: npm run deploy [-- --dry-run]. Every argument goes to `wrangler deploy`.
import { runTool } from "./tools.ts";

await runTool("node", ["scripts/build-site.ts"]);
await runTool("wrangler", ["deploy", ...process.argv.slice(2)]);
