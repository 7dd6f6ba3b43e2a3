import fs from "node:fs";
import { codeOf, isWindows } from "./system-errors.js";

/** A shell can be left in a folder that was deleted, except on Windows. */
export function isCurrentFolderGone(): boolean {
  try {
    if (!isWindows()) fs.realpathSync.native(".");
    return false;
  } catch (error) {
    return codeOf(error) === "ENOENT";
  }
}
