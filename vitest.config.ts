import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // Generous, since tests assert steps and never time, and many start a process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
