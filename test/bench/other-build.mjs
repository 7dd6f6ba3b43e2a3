// This build against another, which is given by its folder or by a commit.
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import {
  BAX_CRA,
  bookOf,
  cleared,
  head,
  here,
  inputs,
  inTurns,
  measure,
  RACES,
  receivedIn,
  row,
  scratch,
} from "./measure.mjs";

/** The path of its command. A commit is checked out into a scratch folder, and built there. */
function commandOf(folderOrCommit) {
  const MAIN = "dist/cli/main.js";
  if (fs.existsSync(folderOrCommit)) return join(folderOrCommit, MAIN);
  const [repository, folder] = [here("../.."), scratch("other-build")];
  const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
  const commit = git(repository, "rev-parse", "--verify", `${folderOrCommit}^{commit}`);
  git(repository, "clone", "--quiet", "--shared", "--no-checkout", ".", folder);
  git(folder, "checkout", "--quiet", "--detach", commit);
  execSync("npm ci && npm run build", { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  return join(folder, MAIN);
}

export function benchAgainst(folderOrCommit) {
  const builds = [
    { command: BAX_CRA, out: "ours" },
    { command: commandOf(folderOrCommit), out: "other" },
  ];
  const race = (name, rows, turns, argsOf) =>
    row(
      name,
      rows,
      ...inTurns(
        turns,
        ...builds.map(
          ({ command, out }) =>
            () =>
              measure([command, ...argsOf(out)]),
        ),
      ),
    );
  head("Command", "Rows", "Ours ÷ the other", "Ours", "Peak", "The other", "Peak");
  for (const [rows, turns] of RACES) {
    const book = inputs(bookOf(rows));
    race("convert", rows, turns, (out) => ["convert", ...book, "--out", cleared(out, rows)]);
    if (rows !== 266_000) continue;
    race("dry-run", rows, 9, () => ["dry-run", ...book]);
    race("verify", rows, 9, (out) => ["verify", scratch(out)]);
    race("reconcile", rows, 9, () => ["reconcile", ...book, "--received", ...receivedIn(scratch("ours"))]);
  }
}
