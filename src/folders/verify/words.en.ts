// What `verify` says of a folder.

import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised } from "../../shared/wording/messages.js";

const { count } = ENGLISH_FORMATS;

const thisIs = (isSound: boolean): string => (isSound ? "This is" : "This only claims to be");

export const verification = {
  identity: (isSound: boolean, mode: "convert" | "dry-run" | "reconcile", member: string | null) =>
    mode === "reconcile"
      ? `${thisIs(isSound)} the folder of a reconciliation, which is not a live run.`
      : `${thisIs(isSound)} ${member === null ? "the top folder" : `member ${member}'s folder`}, from ${mode === "convert" ? "the live run" : "a dry run"}${isSound && member === null ? ". It shows every member of that run" : ""}.`,
  amendment: (isSound: boolean, member: string | null, isDryRun: boolean, from?: string | null, to?: string | null) =>
    `${thisIs(isSound)} ${member === null ? "the top folder of an amendment" : `member ${member}'s amendment`}, ${isDryRun ? "made with a dry run" : "between two live runs"}. It ${isSound ? "leads" : "claims to lead"} from ${from ? `fingerprint ${from}` : "an empty book"} to ${to ? `fingerprint ${to}` : "an empty book"}.`,
  rollCall: (isSound: boolean, member: string | null, run?: string | null) =>
    `${thisIs(isSound)} ${member === null ? "the top folder" : `member ${member}'s folder`} of a roll call${run ? `, against fingerprint ${run}` : ""}.`,
  unnamed: "The folder",
  verdict: "The run's verdict",
  noIdentity: "Whose folder this is cannot be told, since its manifest cannot be read.",
  sound: (folder: string, files: number) =>
    `${folder} verifies: its ${count(files)} files agree with its checksums and its manifest.`,
  signed: (key: string) => `The signature is valid, and covers every file. The key's SHA-256 is ${key}.`,
  unsigned: "The folder has no signature.",
  signatureNotChecked: [
    "The folder has a signature, which was NOT checked.",
    "Add the sender's public key.",
    "Add --key with the sender's public key.",
  ] as Advised,
  notCovered: (hasFigures: boolean) =>
    `Anyone can make new checksums, so nothing here shows who made the folder, or that ${hasFigures ? "its pages and workbook" : "its files"} were not edited.`,
  recomputed: "Every CSV file is what the folder's own positions, prices and terms give.",
  unsound: (folder: string) => `${folder} does NOT verify.`,
  notChecked: "This folder alone cannot show it.",
  compare: "Compare the fingerprint with the one you were given: that is what shows this to be the right run.",
};
