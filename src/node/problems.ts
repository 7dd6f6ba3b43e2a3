// Files and folders on a disk.

import type { None } from "../shared/problems/common-facts.js";

export interface DiskFacts {
  "folder-in-source": None;
  "file-exists": None;
  "file-is-folder": None;
  "folder-is-top": None;
  "parent-unwritable": None;
  "folder-in-use": None;
  "file-in-use": None;
  "name-forbidden": { name: string };
  "drive-missing": { drive: string };
}

declare module "../shared/problems/facts.js" {
  interface ProblemFacts extends DiskFacts {}
}
