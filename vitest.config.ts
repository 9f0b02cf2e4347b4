import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // Installing needs the npm registry, so it is a run of its own: `npm run test:install`.
    include: [mode === "install" ? "test/docs/install.check.ts" : "test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // Generous, since tests assert steps and never time, and many start a process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
