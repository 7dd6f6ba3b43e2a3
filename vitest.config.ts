import { defineConfig } from "vitest/config";

// Nothing is timed. The timeout only stops a test that hangs.
const testTimeout = 120_000;

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/systems/**"],
          testTimeout,
          isolate: false,
        },
      },
      { test: { name: "browser", include: ["test/browser/*.test.ts"], testTimeout, hookTimeout: testTimeout } },
      { test: { name: "systems", include: ["test/systems/*.test.ts"], testTimeout, hookTimeout: 5 * testTimeout } },
    ],
  },
});
