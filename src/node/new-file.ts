import fs from "node:fs";
import { dirname } from "node:path";
import { Refusal } from "../shared/problems/problem.js";
import { asRefusal, codeOf } from "./system-errors.js";
import { checkWindowsPath } from "./windows-paths.js";

/** Writes a small file whole, and never over another, which may hold the user's edits. Gives its path. */
export function saveNewFile(path: string, text: string): string {
  checkWindowsPath(path);
  let file: number;
  try {
    makeFolder(dirname(path));
    file = fs.openSync(path, "wx");
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw asRefusal(error, path);
    if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() && fs.readFileSync(path, "utf8") === text) return path;
    throw new Refusal("file-exists", {}, { file: path });
  }
  try {
    fs.writeFileSync(file, text);
    fs.fsyncSync(file);
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  } finally {
    fs.closeSync(file);
  }
  return path;
}

/** With those above it, as `--out` does. Node's recursive form can loop for ever where a folder cannot be made. */
function makeFolder(path: string): void {
  if (fs.existsSync(path) || dirname(path) === path) return;
  makeFolder(dirname(path));
  fs.mkdirSync(path);
}
