// Paths that Windows cannot write to. Node would fail on them late, or make a folder that Explorer cannot delete.

import fs from "node:fs";
import { win32 } from "node:path";
import { Refusal } from "../shared/problems/problem.js";
import { isWindows } from "./system-errors.js";

const FORBIDDEN = /[<>:"|?*]|[^ -\uffff]|[. ]$|^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)|.{256}/i;
/** The prefix of a long path. What follows it is an ordinary one. */
const LONG_PATH = /^\\\\\?\\(UNC\\)?/i;

export function checkWindowsPath(file: string): void {
  if (!isWindows()) return;
  const path = win32.normalize(file).replace(LONG_PATH, (_, share) => (share ? "\\\\" : ""));
  const { root } = win32.parse(path);
  const names = path.slice(root.length).split("\\");
  const name = names.find((each) => each !== "." && each !== ".." && FORBIDDEN.test(each));
  if (name !== undefined) throw new Refusal("name-forbidden", { name }, { file });
  if (root.length > 1 && !fs.existsSync(root)) throw new Refusal("drive-missing", { drive: root }, { file });
}
