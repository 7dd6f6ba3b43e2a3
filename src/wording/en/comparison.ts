// Comparing two folders, the amendment, and packing. They are loaded only by the commands that need them.
import type { Decimal } from "../../domain/money.js";
import { ENGLISH_FORMATS } from "../common/formats.js";
import type { Advised } from "../common/messages.js";

const { count, price } = ENGLISH_FORMATS;
const membersAre = (members: number): string => (members === 1 ? "1 member is" : `${count(members)} members are`);

export const comparison = {
  ofRuns: (member: string | null) => `Comparison of two runs${member === null ? "" : `, for member ${member}`}`,
  side: { before: "Old run", after: "New run" },
  runName: (side: string, isDryRun: boolean | undefined) =>
    isDryRun === undefined ? side : `${side} (${isDryRun ? "dry run" : "live"})`,
  noFolder: "no folder, so an empty book",
  same: "The fingerprints are the same: no figure changed.",
  differ: (members: number) =>
    `The fingerprints differ, and ${members === 0 ? "no member is" : membersAre(members)} affected.`,

  causes: "Terms, options, prices and input files that changed",
  term: "Term",
  option: "Option",
  yes: "yes",
  no: "no",
  none: "none",
  readOnlyBy: { before: "Read only by the old run", after: "Read only by the new run" },

  holdings: "Holdings that changed",
  long: "long",
  short: "short",
  pricedLots: "lots with their own previous price",
  lot: (side: string, quantity: number, at: Decimal) => `${count(quantity)} ${side} at ${price(at)}`,
  more: (rows: number): Advised => [`… and ${count(rows)} more.`, "", "bax-cra compare --json lists them."],

  effects: "Effect on each member",
  newLessOld: "Each amount is the new run's less the old run's.",
  onlyOneMarked: "Only one of the runs has a mark-to-market, so its change cannot be given.",
  unaffected: (members: number): string =>
    members === 0 ? "Every member is affected." : `${membersAre(members)} not affected.`,

  amendment: (member: string | null) => (member === null ? "Amendment" : `Amendment for member ${member}`),
  amendmentMeans: "This amendment holds what must be booked on top of the old run to reach the new one.",
  toBook: "What to book",
  files: {
    "trades.csv": "the trades. Book each member's REVERSE rows first, and then its BOOK rows.",
    "cash.csv": "the cash adjustments, in the same way.",
    "marks.csv":
      "the mark-to-market. It corrects day T's daily settlement, so book it only if that settlement used the old figures and is not run again.",
    "member-totals.csv": "the change for each member. A change in the fee has no other entry.",
  },
  ownFingerprint: "Fingerprint of the amendment",
  notWritten: "Nothing was written. Add --out DIR for the amendment, which holds the entries to book.",
  written: (folder: string) => `The amendment is in ${folder}`,
  alreadyThere: (folder: string) => `This amendment is already in ${folder}, which verifies. Nothing was written.`,

  ofReconciliations: "Comparison of two reconciliations",
  breaksTally: (added: number, open: number, cleared: number) =>
    `Breaks: ${count(added)} new, ${count(open)} still open, and ${count(cleared)} cleared.`,
  breaks: {
    new: "New",
    stillOpen: "Still open",
    tolerated: "Still open, because they passed only by the tolerance",
    notCompared: "Still open, because their kind or their member was not compared this time",
    cleared: "Cleared",
  },
  cause: "Cause",

  packed: (folder: string) => `Each member's archive is in ${folder}`,
  alreadyPacked: (folder: string) => `These archives are already in ${folder}. Nothing was written.`,
  sendEach: "Send each member its own archive, and give it its fingerprint by another route.",
};
