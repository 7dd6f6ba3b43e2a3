import type { MachineFacts } from "../../domain/problems/machine-facts.js";
import { printable } from "../common/formats.js";
import type { Messages } from "../common/messages.js";

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "The disk is full",
  EDQUOT: "The disk quota is used up",
  EFBIG: "A file is larger than this system allows",
  EROFS: "The disk is read-only",
  EACCES: "Permission is denied: the folder may be read-only",
  EPERM: "Permission is denied: the folder may be read-only",
};

export const machineMessages: Messages<MachineFacts> = {
  "folder-occupied": () =>
    "Something is already there, and it is not this run's own finished folder. It is never written over: give --out a new folder.",
  "folder-touched": () =>
    "An earlier run's folder is there, and files in it were changed, added or removed. It is never written over: move it away, or give --out a new folder.",
  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "The system failed"} (${printable(detail)}). Mend the cause and run the same command again.`,
  interrupted: () => "Interrupted. Nothing was written: run the same command again.",
  "internal-error": ({ detail }) =>
    `bax-cra failed, through a defect of its own (${printable(detail)}). Please report it with the command and its input files.`,
};
