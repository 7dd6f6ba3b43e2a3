import { resolve } from "node:path";
import { defineConfig } from "rolldown";

// The command is bundled, unminified, because loading it file by file took a quarter of a realistic market's run.
// The libraries that only some runs need stay outside, and are loaded when they are.
export default defineConfig({
  input: "src/cli/main.ts",
  platform: "node",
  preserveEntrySignatures: false,
  external: [/^(zod|iconv-lite|fflate|read-excel-file|write-excel-file)\b/],
  resolve: { alias: { "string-width": resolve("src/cli/string-width.ts") } },
  output: { dir: "dist/cli", cleanDir: true },
});
