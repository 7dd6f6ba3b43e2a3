// The package as npm installs it, outside the checkout.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { put, ROOT, workspace } from "../support/cli.js";
import { EXAMPLE, typeErrors } from "../support/library.js";

const SLOW = 600_000;
const run = (program, args, cwd = ".") => execFileSync(program, args, { cwd, encoding: "utf8" });
const packed = () =>
  resolve(run("npm", ["pack", ROOT, "--ignore-scripts", "--loglevel=error"]).trim().split("\n").at(-1));

/** The files that git would take, as they are now, in a repository of their own. */
function gitUrl() {
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ROOT).split("\0");
  for (const file of files.filter((path) => path && !path.startsWith("test/") && fs.existsSync(join(ROOT, path))))
    fs.cpSync(join(ROOT, file), join("repository", file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [
    ["init", "--quiet"],
    ["add", "."],
    [...identity, "commit", "--message", "All"],
  ])
    run("git", args, "repository");
  return `git+${pathToFileURL("repository")}`;
}

test.each([
  ["a tarball", packed],
  ["a git URL", gitUrl],
])(
  "installed from %s, it has the library, its types, the schemas and the command",
  (_, source) => {
    workspace({ "package.json": "{}" });
    run("npm", ["install", source(), "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"]);
    const program = `import { convert } from "bax-cra";
export const cash: string | undefined = convert(${JSON.stringify(EXAMPLE)}).cashAdjustments[0]?.cashAdjustment;`;
    expect(typeErrors(program)).toBe("");
    put({
      "use.cjs": `const { convert } = require("bax-cra");
const schemas = ["datapackage", "profile", "terms"].map((name) => require("bax-cra/schemas/" + name + ".json").title);
import("bax-cra").then((library) =>
  console.log(library.convert === convert, convert(${JSON.stringify(EXAMPLE)}).cashAdjustments[0].cashAdjustment, schemas.every(Boolean)),
);`,
    });
    expect(run(process.execPath, ["--no-warnings", "use.cjs"])).toBe("true -0.05 true\n");
    expect(run("node_modules/.bin/bax-cra", ["explain", "BAXU24", "--cra-price", "96.575"])).toContain("96.2536");
  },
  SLOW,
);

test.each([
  ["publint", "--strict"],
  ["attw", "--no-definitely-typed"],
])("%s finds nothing wrong with it", (tool, option) => {
  workspace();
  const { status, stdout, stderr } = spawnSync(join(ROOT, "node_modules/.bin", tool), [packed(), option], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
});
