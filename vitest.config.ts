import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // Installing and deploying are slow, so they are a run of their own: `npm run test:package`.
    include: [mode === "package" ? "test/**/*.check.ts" : "test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // Generous, since tests assert steps and never time, and many start a process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
