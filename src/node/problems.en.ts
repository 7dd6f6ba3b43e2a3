import { printable } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { DiskFacts } from "./problems.js";

export const diskMessages: Messages<DiskFacts> = {
  "folder-in-source": () =>
    "This is inside a folder that is being read, which would then no longer verify. Give --out a folder outside it.",
  "file-exists": () => "A file is already there. It is never written over: give another name, or delete it first.",
  "file-is-folder": () => "This is a folder. Name a file in it.",
  "folder-is-top": () =>
    "This is the top of a disk or a share, so it cannot be filled in one step. Give --out a new folder inside it.",
  "parent-unwritable": () =>
    "This folder cannot be written to. The results are first put there under a hidden name, even if --out itself can be written to. Give --out a new folder inside one that you may write to.",
  "folder-in-use": () =>
    "The folder cannot be filled, because it is in use or may not be renamed. Leave it in every command window and close its files, or give --out a new folder.",
  "file-in-use": () => "The file is open in another program, such as Excel. Close it, and run the same command again.",
  "name-forbidden": ({ name }) =>
    `Windows does not allow the name "${printable(name)}". Choose one of at most 255 characters that has none of < > : " ? * or a vertical bar, does not end in a dot or a space, and is not a device such as CON or NUL.`,
  "drive-missing": ({ drive }) =>
    `The drive or share ${printable(drive)} cannot be reached. Connect it, or choose another path.`,
};
