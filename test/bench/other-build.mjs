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
  turnsFor,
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
  head("Command", "Rows", "Book", "Ours ÷ the other", "Ours", "Peak", "The other", "Peak");
  for (const { rows, kind } of RACES) {
    const book = inputs(bookOf(rows, kind));
    const race = (name, argsOf) => {
      const runs = builds.map(
        ({ command, out }) =>
          () =>
            measure([command, name, ...argsOf(out)]),
      );
      row(name, rows, kind, ...inTurns(turnsFor(rows), ...runs));
    };
    race("convert", (out) => [...book, "--out", cleared(out, rows)]);
    requireSameCsvFiles(scratch("ours"), scratch("other"));
    if (fingerprintIn("ours") !== fingerprintIn("other")) throw new Error("The two builds give different fingerprints");
    race("reconcile", () => [...book, "--received", ...receivedIn(scratch("ours"))]);
    race("verify", (out) => [scratch(out)]);
  }
}

/** Throws unless each CSV file of the other build, the members' too, has the same bytes as ours. */
function requireSameCsvFiles(ours, other) {
  const paths = fs.readdirSync(other, { recursive: true }).filter((path) => path.endsWith(".csv"));
  if (paths.length === 0) throw new Error("The other build wrote no CSV file");
  for (const path of paths)
    if (!fs.readFileSync(join(ours, path)).equals(fs.readFileSync(join(other, path))))
      throw new Error(`${path} differs between the two builds`);
}

const fingerprintIn = (out) => JSON.parse(fs.readFileSync(join(scratch(out), "manifest.json"), "utf8")).fingerprint;
