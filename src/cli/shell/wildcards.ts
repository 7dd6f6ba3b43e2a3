// Which arguments name files to read, and so may hold wildcards on Windows.

import { baseName } from "../../domain/inputs.js";
import { isLitter } from "../../domain/litter.js";
import type { Problems } from "../../domain/problems/problem.js";
import { Refusal } from "../../domain/problems/problem.js";
import { expandWildcards } from "../../node/wildcards.js";
import type { Command } from "./command.js";
import type { Arguments, OptionName } from "./options.js";

const FILE_OPTIONS: readonly OptionName[] = [
  "positions",
  "prices",
  "received",
  "accounts",
  "profile",
  "fixings",
  "announcements",
  "open-interest",
  "tape",
  "terms",
  "sign",
  "key",
];

export function withWildcardsExpanded(
  { command, args }: { command: Command; args: Arguments },
  problems: Problems,
): Arguments {
  const expanded: Record<string, unknown> = { ...args };
  for (const name of FILE_OPTIONS) {
    const given: unknown = args[name];
    if (typeof given === "string") expanded[name] = onlyMatch(given);
    else if (Array.isArray(given)) expanded[name] = allMatches(given, problems);
  }
  if (command.subject === "files..") expanded.subjects = allMatches(args.subjects, problems);
  else if (command.subject === "file" || command.subject === "dir") expanded.subject = onlyMatch(args.subject);
  return expanded as Arguments;
}

/** A Unix shell's wildcard takes in a desktop's litter. If nothing else is named, the user meant it. */
function allMatches(given: readonly string[], problems: Problems): string[] {
  const files = given.flatMap(expandWildcards);
  const litter = files.filter((file) => isLitter(baseName(file)));
  if (litter.length === files.length) return files;
  for (const file of litter) problems.note("file-litter", {}, { file });
  return files.filter((file) => !litter.includes(file));
}

function onlyMatch(file: string): string {
  const [first = file, ...others] = expandWildcards(file);
  if (others.length > 0) throw new Refusal("wildcard-several", { count: others.length + 1 }, { file });
  return first;
}
