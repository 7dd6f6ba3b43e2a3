import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

// Nothing is timed. The timeout only stops a test that hangs.
const testTimeout = 120_000 * Number(process.env.TRIALS || 1);

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        // As in the bundle. yargs lays out its help on every run, which with its own string-width is most of a small run.
        resolve: { alias: { "string-width": resolve("src/cli/string-width.ts") } },
        test: {
          name: "unit",
          server: { deps: { inline: ["yargs", "cliui", "wrap-ansi"] } },
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/firefox/**", "test/systems/**"],
          testTimeout,
          isolate: false,
          setupFiles: "test/support/no-sync.ts",
        },
      },
      { test: { name: "browser", include: ["test/browser/*.test.ts"], testTimeout, hookTimeout: testTimeout } },
      { test: { name: "firefox", include: ["test/firefox/*.test.ts"], testTimeout, hookTimeout: testTimeout } },
      { test: { name: "systems", include: ["test/systems/*.test.ts"], testTimeout, hookTimeout: 5 * testTimeout } },
    ],
  },
});
