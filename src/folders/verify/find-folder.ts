// The folder of a run within what the user gave, or why there is none to verify.

import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { utf8Text } from "../../shared/bytes.js";
import { compareText } from "../../shared/collections.js";
import { CHECKSUMS } from "../../shared/folder/folder.js";
import { innerFolder, type StoredEntry, type StoredFolder } from "../../shared/folder/stored-folder.js";
import { isLitter } from "../../shared/litter.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { FoundInstead } from "./problems.js";

const ZIP = /\.zip$/i;
const OTHER_ARCHIVE = /\.(tar|tgz|gz|bz2|xz|zst|7z|rar)$/i;

/** Windows extracts `0478.zip` to `0478/0478/`, so a folder that holds only one other folder stands for that one. */
export function findFolder(given: StoredFolder): StoredFolder {
  const folder = unwrapped(given);
  if (isOurs(folder)) return folder;
  const entries = entriesOf(folder);
  // The page hands over a lone file as a folder that holds it.
  const [name = folder.name, another] = entries.map((entry) => entry.name);
  if (!another && OTHER_ARCHIVE.test(name)) throw new Refusal("archive-not-zip", {}, { file: name });
  throw new Refusal("folder-not-ours", foundIn(folder, entries), { file: folder.name });
}

const entriesOf = (folder: StoredFolder): StoredEntry[] =>
  folder
    .entries("")
    .filter(({ name, kind }) => !isLitter(name, kind === "folder"))
    .sort((a, b) => compareText(a.name, b.name));

const isOurs = (folder: StoredFolder): boolean =>
  folder.entries("").some(({ name }) => name === MANIFEST || name === CHECKSUMS);

function unwrapped(folder: StoredFolder): StoredFolder {
  const [only, another] = entriesOf(folder);
  return only?.kind === "folder" && !another ? unwrapped(innerFolder(folder, `${only.name}/`)) : folder;
}

function foundIn(folder: StoredFolder, entries: readonly StoredEntry[]): FoundInstead {
  const named = (kind: StoredEntry["kind"]): string[] =>
    entries.flatMap((each) => (each.kind === kind ? each.name : []));
  const runs = named("folder").filter((name) => ifReadable(() => isOurs(unwrapped(innerFolder(folder, `${name}/`)))));
  const archives = named("file").filter((name) => ZIP.test(name));
  const [run, archive] = [runs[0], archives[0]];
  if (runs.length > 1) return { found: "several", names: runs };
  if (run) return { found: "extra", name: run, extra: entries.flatMap(({ name }) => (name === run ? [] : name)) };
  if (archives.length > 1) return { found: "several", names: archives };
  // The command is given a lone file as the folder itself, whose path is empty.
  const others = entries.length === 0 ? [""] : named("file").filter((name) => name !== archive);
  const [other, another] = others;
  if (other !== undefined && !another && ifReadable(() => isKey(folder, other)))
    return { found: "key", name: other || folder.name };
  return archive ? { found: "archive", name: archive } : { found: "nothing" };
}

/** A file that cannot be read is passed over here: we are only looking for a hint of what the user gave. */
function ifReadable(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function isKey(folder: StoredFolder, path: string): boolean {
  const [start = new Uint8Array()] = folder.chunks(path);
  // PowerShell's `>` writes UTF-16, in which every other byte is zero.
  return /-----BEGIN [A-Z ]*KEY-----/.test(utf8Text(start.subarray(0, 1024).filter((byte) => byte !== 0)));
}
