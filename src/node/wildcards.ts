// `*` and `?` in a path, which no Windows shell expands for a program. Brackets and the like are ordinary characters.

import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { compareText } from "../shared/collections.js";
import { isLitter } from "../shared/litter.js";
import { fitsName } from "../tables/profile.js";
import { isWindows } from "./system-errors.js";

/** The `?` of a long path's prefix is no wildcard. */
const hasWildcard = (path: string): boolean => /[*?]/.test(path.replace(/^[\\/]{2}\?/, ""));

/** Hidden files, and files like `Thumbs.db`, match only if they are asked for. */
const isShy = (name: string): boolean => name.startsWith(".") || isLitter(name);

/** In order of name. A pattern that matches nothing stays as it is, so that it is reported as missing. */
export function expandWildcards(path: string): string[] {
  const found = isWindows() ? matches(path) : [];
  return found.length > 0 ? found : [path];
}

function matches(path: string): string[] {
  if (!hasWildcard(path)) return [path];
  const match = basename(path);
  return matches(dirname(path)).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => fitsName(match, name) && (isShy(match) || !isShy(name)))
      .map((name) => join(folder, name)),
  );
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort(compareText);
  } catch {
    return [];
  }
}
