import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ContractFacts } from "./problems.js";

const { count, list, quote } = ENGLISH_FORMATS;

export const contractMessages: Messages<ContractFacts> = {
  "contract-no-rules": ({ value }) =>
    `${quote(value)} is not a month of BAX, CRA, COA, OIS, ONX or a swap future. Write it like CRAU24 or R1FZ20.`,
  "month-not-quarterly": ({ contract }) =>
    `There is no ${contract}: this product has only March (H), June (M), September (U) and December (Z).`,
  "announcement-absent": ({ contract }) =>
    `No fixed announcement falls in the month of ${contract}. Either there is no such contract, or the file lacks that date.`,
  "announcement-first": ({ contract, date }) =>
    `${contract} ends on ${date}, and the file has no announcement before that for it to start from. Add the one before.`,
  "announcements-in-month": ({ contract, dates }) =>
    `${contract} could end on any of ${list(dates)}. Keep only the fixed announcements, or mark them scheduled in a column headed type.`,
  "announcements-spacing": ({ contract, start, end, days }) =>
    `${contract} would run for ${count(days)} days, from ${start} to ${end}, but fixed announcements are five to nine weeks apart. Check that the file has all of them, and no others.`,
};
