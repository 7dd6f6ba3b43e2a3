// The replies in the files and folders that are given to a roll call.

import fs from "node:fs";
import { join } from "node:path";
import { MEMBERS } from "../conversion/outputs/csv-files.js";
import { MANIFEST } from "../conversion/outputs/json/manifest.js";
import type { SentReply } from "../folders/roll-call/read-reply.js";
import { compareText } from "../shared/collections.js";
import { CHECKSUMS } from "../shared/folder/folder.js";
import { isLitter } from "../shared/litter.js";
import { Refusal } from "../shared/problems/problem.js";
import { folderOrArchive } from "./stored-folder.js";
import { asRefusal } from "./system-errors.js";

/** Anything else that lies among the replies is listed too, since it may be what a member sent. */
interface Candidate extends SentReply {
  readonly isForeign: boolean;
}

const reply = (name: string): Candidate => ({ name, isForeign: false, open: () => folderOrArchive(name) });
const refused = (name: string, error: unknown): Candidate => ({
  name,
  isForeign: true,
  open: () => Promise.reject(error),
});
const foreign = (name: string): Candidate => refused(name, new Refusal("reply-foreign", {}));

/** What is reached twice, as through a link, is one reply. */
export function repliesIn(paths: readonly string[]): SentReply[] {
  const seen = new Set<string>();
  function candidatesAt(path: string): Candidate[] {
    try {
      const stats = fs.statSync(path);
      if (!stats.isDirectory() && !stats.isFile()) return [foreign(path)];
      const real = fs.realpathSync(path);
      if (seen.has(real)) return [];
      seen.add(real);
      if (stats.isDirectory()) return candidatesIn(path);
      return [/\.zip$/i.test(path) ? reply(path) : foreign(path)];
    } catch (error) {
      return [refused(path, asRefusal(error, path))];
    }
  }

  function candidatesIn(folder: string): Candidate[] {
    const names = fs
      .readdirSync(folder)
      .filter((name) => !isLitter(name))
      .sort(compareText);
    const inside = (kept: readonly string[]): Candidate[] => kept.flatMap((name) => candidatesAt(join(folder, name)));
    if (names.includes(MANIFEST) || names.includes(CHECKSUMS)) {
      // A reply that was unpacked among the others must not hide them. A link that came with a reply is not followed.
      const beside = names.filter((name) => name !== MEMBERS && !fs.lstatSync(join(folder, name)).isSymbolicLink());
      return [reply(folder), ...inside(beside).filter(({ isForeign }) => !isForeign)];
    }
    const found = inside(names);
    const isAllForeign = found.length > 1 && found.every(({ isForeign }) => isForeign);
    return isAllForeign && !paths.includes(folder) ? [foreign(folder)] : found;
  }
  return paths.flatMap(candidatesAt);
}
