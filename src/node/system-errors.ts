import { Refusal } from "../shared/problems/problem.js";

export const isWindows = (): boolean => process.platform === "win32";

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? "";

/** Windows says any of these when another program has a file open, and the first two when access is denied. */
export const mayBeLock = (error: unknown): boolean => ["EPERM", "EACCES", "EBUSY"].includes(codeOf(error));

/** A wrong path or a lack of permission is the user's to mend. Anything else is the machine's failure, and stays one. */
export function asRefusal(error: unknown, file: string): unknown {
  const code = codeOf(error);
  if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(code)) return new Refusal("file-missing", {}, { file });
  if (code === "EISDIR") return new Refusal("file-is-folder", {}, { file });
  if (mayBeLock(error) || code === "ELOOP") return new Refusal("file-unreadable", { cause: code }, { file });
  return error;
}

/** Cleaning up must not hide the failure that led to it. What stays behind, the next run clears. */
export function ignoringFailure(clean: () => void): void {
  try {
    clean();
  } catch {}
}
