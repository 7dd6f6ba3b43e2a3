import { Refusal } from "../domain/problems/problem.js";

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? "";

/** A wrong path or a lack of permission is the user's to mend. Anything else is the machine's failure, and stays one. */
export function asRefusal(error: unknown, file: string): unknown {
  const code = codeOf(error);
  if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(code)) return new Refusal("file-missing", {}, { file });
  if (code === "EISDIR") return new Refusal("file-is-folder", {}, { file });
  if (["EACCES", "EPERM", "EBUSY", "ELOOP"].includes(code))
    return new Refusal("file-unreadable", { cause: code }, { file });
  return error;
}
