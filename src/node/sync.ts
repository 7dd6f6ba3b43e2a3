// Syncing a folder's list of names, where the system can.

import fs from "node:fs";
import { codeOf, isWindows } from "./system-errors.js";

/** Windows cannot open a folder to sync it. */
export const canSyncFolders = (): boolean => !isWindows();

/** Network and shared-folder file systems often sync files and not folders. A full or failing disk says otherwise. */
export const isUnsupported = (error: unknown): boolean =>
  ["EINVAL", "ENOTSUP", "ENOSYS", "EBADF", "EISDIR"].includes(codeOf(error));

export function syncFolder(path: string): void {
  if (!canSyncFolders()) return;
  const folder = openIfReadable(path);
  if (folder === undefined) return;
  try {
    fs.fsyncSync(folder);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  } finally {
    fs.closeSync(folder);
  }
}

/** A drop box can be written to and not read, so it cannot be opened to be synced. */
function openIfReadable(path: string): number | undefined {
  try {
    return fs.openSync(path, "r");
  } catch (error) {
    if (codeOf(error) === "EACCES") return undefined;
    throw error;
  }
}
