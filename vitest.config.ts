import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Generous, because these only catch a hang: speed is the benchmark's job.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
