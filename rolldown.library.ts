// Builds what `import "bax-cra"` gives: one module that needs no other, its types, and the files of schemas/.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { defineConfig } from "rolldown";
import license from "rollup-plugin-license";
import { schemaFiles } from "./src/library/schemas/schema-files.ts";

const OUT = "dist/library";
/** These name only each other, so a program's compiler need read nothing else of ours. */
const TYPED_FILES = ["index", "convert", "error", "types", "command-json"];

function writeTypes(): void {
  const all = fs.mkdtempSync(join(tmpdir(), "bax-cra-types-"));
  try {
    const options = ["--noEmit", "false", "--noCheck", "--emitDeclarationOnly", "--rootDir", "src"];
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options, "--outDir", all], {
      stdio: "inherit",
    });
    for (const name of TYPED_FILES) fs.copyFileSync(join(all, "library", `${name}.d.ts`), join(OUT, `${name}.d.ts`));
  } finally {
    fs.rmSync(all, { recursive: true });
  }
}

function writeSchemas(): void {
  fs.mkdirSync("schemas", { recursive: true });
  for (const [name, schema] of Object.entries(schemaFiles()))
    fs.writeFileSync(join("schemas", name), `${JSON.stringify(schema, null, 2)}\n`);
}

export const libraryConfig = defineConfig({
  input: "src/library/index.ts",
  platform: "browser",
  // The pipeline's file also imports the readers and the writers, which the library never calls.
  treeshake: { moduleSideEffects: false },
  plugins: [
    license({ thirdParty: { output: resolve(OUT, "THIRD-PARTY-NOTICES.txt") } }),
    { name: "types", writeBundle: writeTypes },
    { name: "schemas", writeBundle: writeSchemas },
  ],
  output: { dir: OUT, cleanDir: true },
});
