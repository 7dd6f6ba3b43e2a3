import { ASK_FOR_CUTS, columnsSeen, draftAdvice, fieldList } from "../../market/columns/phrases.en.js";
import { fieldLabel } from "../../market/columns/words.en.js";
import { ENGLISH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ReceivedFacts } from "./problems.js";

const { count, list, quote } = ENGLISH_FORMATS;

export const receivedMessages: Messages<ReceivedFacts> = {
  "received-no-kind": ({ byKind: { trades = [], positions = [], cash = [] }, ...lacking }) => [
    "The columns are not those of trades, cash adjustments, marks, positions or prices.",
    lacking.recordLength === undefined ? "Say above each column what it holds." : ASK_FOR_CUTS,
    `For trades, the file lacks: ${fieldList(trades)}. ${positions.length > 0 ? `For positions: ${list(positions)}. ` : ""}For cash: ${list(cash)}. ${columnsSeen(lacking)} ${draftAdvice(lacking)}`,
  ],
  "received-not-comparable": () =>
    "This file of a run holds nothing to compare. Give the trades, cash adjustments, marks, positions-after or prices, or the whole folder.",
  "received-other-members": ({ rows, member }) => [
    `${count(rows)} ${rows === 1 ? "row is" : "rows are"} not member ${quote(member)}'s, and ${rows === 1 ? "was" : "were"} left out.`,
    "With no member number given, they would be breaks.",
    "Leave out --member to see them as breaks.",
  ],
  "amount-contradiction": ({ value, direction }) => [
    `${quote(value)} marked ${quote(direction)} contradicts itself.`,
    "Correct one, or say that a positive amount is received by the member.",
    "Correct one, or check --received-sign: credit is for a file in which positive means received.",
  ],
  "amount-mixed-signs": ({ value, otherLine }) =>
    `${quote(value)} and the amount on line ${otherLine} go the same way with opposite signs. Sign all the amounts, or none.`,
  "received-unreadable": () =>
    "This file holds contracts or amounts, but is not a table that can be compared. Save it as CSV if it is part of what was sent, or move it out of the folder.",
  "received-dry-run": () =>
    "This comes from a dry run, so agreeing with it says nothing of what was booked. Reconcile again with the live files.",
  "received-status": ({ header, value }) =>
    `Rows were compared although ${quote(header)} says ${quote(value)}. Their figures may agree, and the entries still not have gone through: check that they did.`,
  "received-other-figure": ({ header, value, field }) => [
    `${quote(header)} was ignored, but says ${quote(value)}, which is not the figure that was compared.`,
    `If it is what was booked, have it read as the ${fieldLabel(field)}. If not, say that the column is to be ignored.`,
    `If it is what was booked, name it with --column ${field}="${printable(header)}". If not, list it under "ignore" in a profile.`,
  ],
  "received-undated": ({ rows }) =>
    `${rows === 1 ? "This row has" : `${count(rows)} rows, starting with this one, have`} no date. The figures were compared, but not the day on which they were booked.`,
  "received-out-of-date": () => "This file dates from before an amendment that was given, so it was set aside.",
  "amendment-alone": () => [
    "An amendment holds only what changed.",
    "Add the archive or the register that it amends.",
    "Add the archive or the register that it amends to --received.",
  ],
  "amendment-cash-alone": () =>
    "This amendment corrects the cash of single positions, and no other file gives the cash by position. Give it with the first archive alone. Or book it, and give your new exports without it.",
  "amendment-marks-alone": () =>
    "This file corrects marks that were not given, so it was set aside. To compare the marks, add those of the first run.",
  "amendment-twice": ({ other }) =>
    `This amendment is already counted in ${quote(other)}. Give the first run, and each of its amendments once.`,
  "amendment-unlinked": ({ follows }) =>
    `This amendment follows ${follows ? `the run with the fingerprint ${follows}` : "a run in which its member had no positions"}, and the other files do not lead to that run. Add the amendment that came before it, or leave it out if it belongs to another run or member. If none came before it, ask CDCC for its latest archive, and give that alone.`,
};
