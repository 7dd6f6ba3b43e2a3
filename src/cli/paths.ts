// Which arguments are paths, and what is done to them where a shell has not: `~`, and wildcards on Windows.

import { homedir } from "node:os";
import { sep } from "node:path";
import { expandWildcards } from "../node/wildcards.js";
import { baseName } from "../shared/inputs.js";
import { isLitter } from "../shared/litter.js";
import { type Problems, Refusal } from "../shared/problems/problem.js";
import type { ListedCommand } from "./catalogue.js";
import type { Arguments } from "./shell/options.js";

export function withPathsExpanded(command: ListedCommand, args: Arguments, problems: Problems): Arguments {
  const expanded: Record<string, unknown> = { ...args };
  for (const { name, path } of command.options) {
    const given = expanded[name];
    if (path && typeof given === "string") expanded[name] = path === "read" ? onlyMatch(given) : pathOf(given);
    else if (path && Array.isArray(given)) expanded[name] = allMatches(given, problems);
  }
  if (command.subject === "files..") expanded.subjects = allMatches(args.subjects, problems);
  else if (command.subject === "run replies..")
    expanded.subjects = [onlyMatch(args.subject), ...allMatches(args.subjects.slice(1), problems)];
  else if (command.subject === "old new") expanded.subjects = args.subjects.map(onlyMatch);
  else if (command.subject === "file" || command.subject === "dir") expanded.subject = onlyMatch(args.subject);
  return expanded as Arguments;
}

/** A shell expands `~` neither after `--out=` nor in quotes, and on Windows never. */
function pathOf(typed: string): string {
  if (typed.endsWith("\r")) throw new Refusal("path-line-end", {}, { file: typed.trimEnd() });
  return typed === "~" || typed.startsWith("~/") || typed.startsWith(`~${sep}`) ? homedir() + typed.slice(1) : typed;
}

/** A Unix shell's wildcard also matches files like `Thumbs.db`. They are dropped, unless nothing else is named. */
function allMatches(given: readonly string[], problems: Problems): string[] {
  const files = given.map(pathOf).flatMap(expandWildcards);
  const litter = files.filter((file) => isLitter(baseName(file)));
  if (litter.length === files.length) return files;
  for (const file of litter) problems.note("file-litter", {}, { file });
  return files.filter((file) => !litter.includes(file));
}

function onlyMatch(file: string): string {
  const [first = file, ...others] = expandWildcards(pathOf(file));
  if (others.length > 0) throw new Refusal("wildcard-several", { count: others.length + 1 }, { file });
  return first;
}
