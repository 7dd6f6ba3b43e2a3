// Which arguments name files to read, and so may hold wildcards on Windows.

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

export function withWildcardsExpanded({ command, args }: { command: Command; args: Arguments }): Arguments {
  const expanded: Record<string, unknown> = { ...args };
  for (const name of FILE_OPTIONS) {
    const given: unknown = args[name];
    if (typeof given === "string") expanded[name] = onlyMatch(given);
    else if (Array.isArray(given)) expanded[name] = given.flatMap(expandWildcards);
  }
  if (command.subject === "files..") expanded.subjects = args.subjects.flatMap(expandWildcards);
  else if (command.subject === "file" || command.subject === "dir") expanded.subject = onlyMatch(args.subject);
  return expanded as Arguments;
}

function onlyMatch(file: string): string {
  const [first = file, ...others] = expandWildcards(file);
  if (others.length > 0) throw new Refusal("wildcard-several", { count: others.length + 1 }, { file });
  return first;
}
