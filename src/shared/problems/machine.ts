// Writing a folder, and failures of the machine.
import type { None } from "./common-facts.js";

export interface MachineFacts {
  "folder-occupied": None;
  "folder-touched": None;
  "folder-is-top": None;
  "parent-unwritable": None;
  "folder-in-use": None;
  "file-in-use": None;
  "path-line-end": None;
  "name-forbidden": { name: string };
  "drive-missing": { drive: string };
  "wildcard-several": { count: number };
  "archive-not-zip": None;
  "file-litter": None;
  "archive-unreadable": { isDamaged: boolean };
  "current-folder-gone": None;
  "system-failed": { code: string; detail: string };
  interrupted: None;
  "internal-error": { detail: string };
}
