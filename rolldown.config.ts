import { resolve } from "node:path";
import { defineConfig } from "rolldown";
import { importGlobPlugin } from "rolldown/experimental";
import license from "rollup-plugin-license";
import { libraryConfig } from "./rolldown.library.ts";
import { pageConfig } from "./rolldown.page.ts";

// The command is bundled, because loading it file by file takes a quarter of a realistic market's run. It is minified,
// and kept to ASCII, because parsing it is the largest part of a start. To profile it, build with MINIFY=no.
// The libraries that only some runs need stay outside, and are loaded when they are.
const commandConfig = defineConfig({
  input: "src/cli/main.ts",
  platform: "node",
  preserveEntrySignatures: false,
  external: [/^(zod|iconv-lite|fflate|crc-32|saxen|entities|parse5|@e965\/xlsx)\b/],
  resolve: { alias: { "string-width": resolve("src/cli/string-width.ts"), assert: resolve("src/cli/assert.ts") } },
  plugins: [importGlobPlugin(), license({ thirdParty: { output: resolve("dist/cli/THIRD-PARTY-NOTICES.txt") } })],
  output: { dir: "dist/cli", cleanDir: true, charset: "ascii", minify: process.env.MINIFY !== "no" },
});

export default defineConfig([commandConfig, libraryConfig, await pageConfig()]);
