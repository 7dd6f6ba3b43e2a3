import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { FixFacts } from "./problems.js";

const { count, quote, quoted } = ENGLISH_FORMATS;

const AGAIN = "Ask for the file again, and do not edit it.";

const UNMATCHED = {
  unknown: "no trade in the files has that id. Add the file that has the trade",
  cancelled: "that trade has been cancelled. Ask the sender which of the two messages stands",
  several: "several different trades have that id. Ask the sender which one is meant",
};

export const fixMessages: Messages<FixFacts> = {
  "fix-cut": () => `A message or document is cut short here. ${AGAIN}`,
  "fix-checksum": ({ stated, counted }) =>
    `This message's checksum (tag 10) is ${stated}, but its bytes give ${counted}, so it has been changed. ${AGAIN}`,
  "fix-length": ({ stated, counted }) =>
    `This message's BodyLength (tag 9) is ${count(stated)}, but its body has ${count(counted)} bytes. ${AGAIN}`,
  "fix-count": ({ stated, counted }) =>
    `This batch's TotMsg is ${quote(stated)}, but the number of its messages is ${count(counted)}. ${AGAIN}`,
  "fix-malformed": ({ standard }) => `This is not well-formed ${standard}, so the file is damaged. ${AGAIN}`,
  "fix-entity": () =>
    "The document has its own DTD or entities, which are never fetched or expanded. Ask for it with its values written out, and with &amp; for any &.",
  "fix-value": ({ field, value }) =>
    `This message cannot be read with ${quote(value)} for ${field}. Ask the sender to correct it, or for the file as CSV.`,
  "fix-field-absent": ({ field }) => `This message lacks ${field}. Ask the sender to add it, or for the file as CSV.`,
  "fix-field-twice": ({ field, values }) =>
    `This message gives ${field} more than once: ${quoted(values)}. Ask the sender to correct it, or for the file as CSV.`,
  "fix-end-of-day": ({ types }) =>
    `A position report needs exactly one end-of-day quantity (FIN), and this one has ${types.length > 0 ? quoted(types) : "no quantity"}. Ask for the end-of-day positions.`,
  "fix-unmatched": ({ value, why, isCorrection }) =>
    `This message ${isCorrection ? "corrects" : "cancels"} ${value ? `${quote(value)}, but ${UNMATCHED[why]}` : "a trade, but does not name it. Ask the sender which one is meant"}.`,
  "fix-resent-differs": ({ value }) =>
    `This message is marked as sent again, but differs from the earlier one with the id ${quote(value)}. Ask the sender which is right.`,
  "fix-no-positions": ({ types, hasTrades }) => [
    `This file has no position report (PosRpt, or 35=AP)${types.length > 0 ? `, only messages of type ${quoted(types)}` : ""}.`,
    hasTrades ? "Its trades belong with what was received." : "Ask for the end-of-day positions.",
    hasTrades ? "Give its trades to reconcile, with --received." : "Ask for the end-of-day positions.",
  ],
  "fix-no-owner": ({ fields, isWholeMarket }) => {
    const isMember = fields.includes("member");
    const fact = `No message names ${isMember ? "its member, which is the party in role 4" : "its account, which is tag 1 (Acct) or the party in role 38 or 24"}.`;
    if (isMember && isWholeMarket) return [fact, "Ask for a file that does."];
    return [
      fact,
      `Say which ${isMember ? "member" : "account"} the file is of.`,
      `If the file is of one, name it with ${isMember ? "--member" : "--account"}.`,
    ];
  },
  "fix-not-read-here": () =>
    "This file is FIX or FIXML, which is read only as positions or as received trades. Give this table as CSV or as a workbook.",
  "fix-gap": ({ session, from, to }) =>
    `There is a gap in the sequence numbers of ${quote(session)}: ${from === to ? `message ${from} is` : `messages ${from} to ${to} are`} missing. A trade or a position may have been lost, so ask for the whole log.`,
  "fix-reports-missing": ({ stated, counted }) =>
    `This message announces ${count(stated)} reports, and the file has ${count(counted)} of them. Ask for the whole answer.`,
  "fix-position-twice": ({ otherFile, otherLine }) =>
    `This account and contract already have a position report, on line ${otherLine} of ${otherFile}, and the two are added together. If one replaces the other, ask for a file with only the last.`,
  "fix-other-text": ({ value }) =>
    `This line is no message, and was not read: ${quote(value)}. Check that it is not a trade or a position, and that the file is whole.`,
};
