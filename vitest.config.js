import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests start SUMO and Jupyter, so the limits only catch a hang.
  test: {
    globalSetup: "test/support/setup.ts",
    include: ["test/**/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
