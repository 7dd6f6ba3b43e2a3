import { printable } from "../wording/formats.js";
import type { Messages } from "../wording/messages.js";
import type { MachineFacts } from "./machine.js";

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "The disk is full",
  EDQUOT: "The disk quota is used up",
  EFBIG: "A file is larger than this system allows",
  EROFS: "The disk is read-only",
  EACCES: "Permission is denied: the folder may be read-only",
  EPERM: "Permission is denied: the folder may be read-only",
};

export const machineMessages: Messages<MachineFacts> = {
  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "The system failed"} (${printable(detail)}). Mend the cause and run the same command again.`,
  "internal-error": ({ detail }) => [
    `bax-cra failed, through a defect of its own (${printable(detail)}).`,
    "Please report it with the files that you gave.",
    "Please report it with the command and its input files.",
  ],
};
