// Usage: npm run typecheck
import { runTool } from "./tools.ts";

await runTool("tsc", ["--project", "tsconfig.json"]);
await runTool("astro", ["check", "--root", "site", "--minimumFailingSeverity", "warning"]);
