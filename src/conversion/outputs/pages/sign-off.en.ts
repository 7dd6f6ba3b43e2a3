// What a sign-off, and the margin of each printed sheet, say of a run.
import { ENGLISH_FORMATS } from "../../../shared/wording/formats.js";

const { count, date } = ENGLISH_FORMATS;

export const signOff = {
  time: "Date and time",
  /** From `2024-04-27T13:00:00.000Z`. */
  moment: (time: string) => `${date(time.slice(0, 10))} at ${time.slice(11, 19)} UTC`,
  runOf: (moment: string) => `Run of ${moment}`,
  senderCloses:
    "Only the sender of this statement can close these points. Ask it about any that bears on your figures.",
  breaks: "Breaks",
  inputs: "Files read, with the SHA-256 of each",
  digest: (files: number) => `Digest of the ${count(files)} files read`,
  breaksOnly:
    "A reconciliation's fingerprint covers only the differences that it lists. Two reconciliations of different files can share it.",
};
