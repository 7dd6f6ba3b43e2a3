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
  "folder-occupied": () =>
    "Something is already there, and it is not this run's own finished folder. It is never written over: give --out a new folder.",
  "folder-touched": () =>
    "An earlier run's folder is there, and files in it were changed, added or removed. It is never written over: move it away, or give --out a new folder.",
  "folder-is-top": () =>
    "This is the top of a disk or a share, so it cannot be filled in one step. Give --out a new folder inside it.",
  "parent-unwritable": () =>
    "This folder cannot be written to. The results are first put there under a hidden name, even if --out itself can be written to. Give --out a new folder inside one that you may write to.",
  "folder-in-use": () =>
    "The folder cannot be filled, because it is in use or may not be renamed. Leave it in every command window and close its files, or give --out a new folder.",
  "file-in-use": () => "The file is open in another program, such as Excel. Close it, and run the same command again.",
  "path-line-end": () =>
    "This path ends in a carriage return, as in a script with Windows line ends. Save the script with Unix line ends (LF).",
  "name-forbidden": ({ name }) =>
    `Windows does not allow the name "${printable(name)}". Choose one of at most 255 characters that has none of < > : " ? * or a vertical bar, does not end in a dot or a space, and is not a device such as CON or NUL.`,
  "drive-missing": ({ drive }) =>
    `The drive or share ${printable(drive)} cannot be reached. Connect it, or choose another path.`,
  "wildcard-several": ({ count }) =>
    `This matches ${count} names, and only one can be read here. Name the one that you mean.`,
  "archive-not-zip": () => [
    "This archive is not a zip, the only kind that is read as it is.",
    "Unpack it, and give the folder.",
    "Unpack it, as tar -xf does, and give the folder.",
  ],
  "file-litter": () => "Windows, macOS or a spreadsheet left this file, so it was not read.",
  "archive-unreadable": ({ isDamaged }) =>
    isDamaged
      ? "The archive is damaged or cut short. Get it again from its source."
      : "The archive has a password, or is packed in an unusual way. Unpack it, and verify the folder.",
  "current-folder-gone": () =>
    "The current folder has been deleted or replaced. Change to a folder that exists, and run the command again.",
  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "The system failed"} (${printable(detail)}). Mend the cause and run the same command again.`,
  interrupted: () => "Interrupted. Nothing was written: run the same command again.",
  "internal-error": ({ detail }) => [
    `bax-cra failed, through a defect of its own (${printable(detail)}).`,
    "Please report it with the files that you gave.",
    "Please report it with the command and its input files.",
  ],
};
