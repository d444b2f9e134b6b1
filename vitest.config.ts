import { defineConfig } from "vitest/config";

// Generous, because these only catch a hang: speed is the benchmark's job.
const timeouts = { testTimeout: 120_000, hookTimeout: 300_000 };
/** These rebuild the site, so they wait until no other test is serving it. */
const SCRIPT_TESTS = "test/scripts/*.test.ts";

export default defineConfig({
  test: {
    projects: [
      { test: { ...timeouts, name: "product", include: ["test/**/*.test.ts"], exclude: [SCRIPT_TESTS] } },
      { test: { ...timeouts, name: "scripts", include: [SCRIPT_TESTS], sequence: { groupOrder: 1 } } },
    ],
  },
});
