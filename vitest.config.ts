import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // Installing and deploying are slow, so they are a run of their own: `npm run test:package`.
    include: [mode === "package" ? "test/**/*.check.ts" : "test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/seed.ts",
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // Generous, since tests assert steps and never time, and many start a process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
