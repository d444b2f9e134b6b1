// Usage: npm run build
import { runTool } from "./tools.ts";

await runTool("astro", ["build", "--root", "site"]);
