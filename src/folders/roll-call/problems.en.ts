import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { RollCallFacts } from "./problems.js";

const { count } = ENGLISH_FORMATS;

const MODES = {
  convert: "a live run",
  reconcile: "a reconciliation",
  amendment: "an amendment",
  "roll-call": "a roll call",
};

export const rollCallMessages: Messages<RollCallFacts> = {
  "roll-call-open": ({ differing, silent, unusable }) =>
    `Members that differ: ${count(differing)}. Members with no reply: ${count(silent)}. Unusable replies: ${count(unusable)}. Settle each, and call the roll again.`,
  "roll-call-not-market": () => [
    "This is not the top folder of a live run or of a whole-market rehearsal.",
    "Name that folder first, and then the replies.",
    "Name the folder from convert or dry-run --whole-market first, and then the replies.",
  ],
  "reply-foreign": () =>
    "This is neither a dry run's folder nor its zip archive. Ask the member for the whole folder, or move this away from the replies.",
  "reply-too-large": () =>
    "This is far larger than a member's dry run, and was not read to its end. Ask for a rehearsal by clearing account, with no page for each account.",
  "reply-not-dry-run": ({ mode }) =>
    `This comes from ${MODES[mode]}, and not from a dry run. Ask the member to rehearse on its own book.`,
  "reply-from-run": () =>
    "This was made from the run's own file of positions, so it confirms nothing. Ask the member to rehearse on its own book.",
};
