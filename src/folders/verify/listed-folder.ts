// A stored folder made from a list of files, such as an archive's, or those that a browser hands over.

import { entryOf } from "../../shared/collections.js";
import type { StoredEntry, StoredFolder } from "../../shared/folder/stored-folder.js";
import { Refusal } from "../../shared/problems/problem.js";

interface ListedFile {
  /** Relative, with `/`. */
  readonly path: string;
  chunks(): Iterable<Uint8Array>;
}

/** Loose files have an empty `name`. */
export function listedFolder(name: string, files: readonly ListedFile[]): StoredFolder {
  const nameOf = (path: string): string => (name ? `${name}/${path}` : path);
  const byPath = new Map(files.map((file) => [file.path, file]));
  const entries = new Map<string, StoredEntry[]>([["", []]]);
  for (const { path } of files) {
    const names = path.split("/");
    let prefix = "";
    for (const [depth, each] of names.entries()) {
      const kind = depth < names.length - 1 ? "folder" : "file";
      const inner = `${prefix}${each}/`;
      if (kind === "file" || !entries.has(inner)) entryOf(entries, prefix, () => []).push({ name: each, kind });
      prefix = inner;
    }
  }
  return {
    name,
    nameOf,
    entries: (prefix) => entries.get(prefix) ?? [],
    chunks(path) {
      const file = byPath.get(path);
      if (!file) throw new Refusal("file-missing", {}, { file: nameOf(path) });
      return file.chunks();
    },
  };
}
