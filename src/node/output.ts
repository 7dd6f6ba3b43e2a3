// The folder that `--out` names.

import fs from "node:fs";
import { resolve } from "node:path";
import type { Output } from "../app/output.js";
import { Refusal } from "../domain/problems/problem.js";
import { clearLeftovers, Staging } from "./staging.js";
import { storedFolder } from "./stored-folder.js";
import { codeOf } from "./system-errors.js";

export function folderOutput(out: string): Output {
  const target = realPath(out);
  return {
    name: out,
    prepare() {
      clearLeftovers(target);
      return isOccupied(target, out) ? "occupied" : "free";
    },
    stored: () => storedFolder(target),
    stage: () => new Staging(target),
  };
}

/** A link to a folder stays a link: the folder that it names is the one written. */
function realPath(out: string): string {
  return fs.existsSync(out) ? fs.realpathSync(out) : resolve(out);
}

function isOccupied(target: string, out: string): boolean {
  try {
    return fs.readdirSync(target).length > 0;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && !fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
    throw ["ENOENT", "ENOTDIR"].includes(codeOf(error)) ? new Refusal("folder-occupied", {}, { file: out }) : error;
  }
}
