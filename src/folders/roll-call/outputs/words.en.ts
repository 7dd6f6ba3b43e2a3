// The roll call. These words are loaded only by that command.

import { ENGLISH_FORMATS } from "../../../shared/wording/formats.js";
import type { Advised } from "../../../shared/wording/messages.js";
import type { confirmedIn, outstandingIn } from "../roll.js";

const { count, list, number, quote } = ENGLISH_FORMATS;
const some = (n: number, one: string, several: string): string => `${count(n)} ${n === 1 ? one : several}`;

export const rollCall = {
  title: "Roll call",
  runFingerprint: (isDryRun: boolean): string => `Fingerprint of the ${isDryRun ? "rehearsal" : "live run"}`,
  headline: (isConfirmed: boolean, { members, ofMembers, percent }: ReturnType<typeof confirmedIn>) =>
    `${isConfirmed ? "CONFIRMED" : "NOT CONFIRMED"}. ${count(members)} of ${some(ofMembers, "member", "members")} ${members === 1 ? "agrees" : "agree"}, with ${number(percent)}% of the contracts.`,
  contracts: ({ contracts, ofContracts }: ReturnType<typeof confirmedIn>) =>
    `Contracts confirmed, long and short together: ${count(contracts)} of ${count(ofContracts)}.`,
  outstanding: ({ differing, silent, unusable }: ReturnType<typeof outstandingIn>) =>
    [
      differing > 0 && `${some(differing, "member differs", "members differ")}.`,
      silent > 0 && `${some(silent, "member has", "members have")} no usable reply.`,
      unusable > 0 && `${some(unusable, "reply is", "replies are")} unusable.`,
    ].filter((sentence) => sentence !== false),
  runVerdict: (verdict: string) => `Verdict of the run itself: ${verdict}.`,
  mayBeOurOwn: (members: readonly string[]) =>
    `These members agree by a rehearsal of the whole market, which may be the clearing house's own: ${list(members)}.`,
  unproven: "Nothing proves who sent a reply, or when it was made. Check that each came from its member.",

  members: "Members",
  columns: { status: "Status", time: "Made (UTC)", verdict: "Its verdict" },
  status: { agrees: "agrees", differs: "DIFFERS", "no-reply": "NO REPLY" },
  verdict: { complete: "complete", incomplete: "incomplete", failed: "FAILED", none: "not recorded" },
  agreeing:
    "A member agrees if its liquidations, openings and cash adjustments are those of the run, on the same day and terms. Long and short are the contracts that the run converts.",
  differences: "Members that differ",
  arrows: "In each line, the run's figure comes before the arrow, and the reply's after it.",
  remarks: "Remarks, which change no status",
  unusable: "Unusable replies",
  superseded: "Replies superseded by a later one",
  more: (lines: number): Advised => [`… and ${count(lines)} more.`, "", "Add --json to list them."],

  remark: {
    "not-in-run": "The run has no position under this member's number.",
    "similar-member": (member: string) => `The run has a member ${quote(member)}, whose number may have been meant.`,
    "accounts-not-rolled-up": [
      "The months' totals agree, and only the accounts do not.",
      "Clients were probably not rolled up into their clearing accounts.",
      "The member has probably left out --accounts.",
    ] as Advised,
    "same-file-as-run":
      "This reply was made from a file with the same bytes as a positions-before.csv of the run. If it is a copy of that file, it confirms nothing.",
    "made-as-whole-market":
      "This reply was made as a rehearsal of the whole market, so it may be the clearing house's own folder.",
    sameMarks: "The mark-to-market has the same total, but other rows.",
    "not-converted": "Holdings that do not convert differ:",
    "converts-alike": "These holdings differ, but give the same trades:",
  },

  ofMember: (member: string) => `Roll call: member ${member}`,
  sendBack: "Page to send back",
  youDiffer: "Your rehearsal differs from the clearing house's run.",
  nextStep:
    "Find out which side is right. If yours is wrong, correct it, rehearse again and send the new folder. Otherwise tell the clearing house.",
  whatDiffers: "What differs",
  compared: "What was compared",
  yourReply: (moment: string, verdict: string) => `Your rehearsal was made on ${moment}. Its verdict: ${verdict}.`,
  replyFingerprint: "Fingerprint of your rehearsal",
  memberFingerprint: "Fingerprint of your folder in the run",

  notWritten: "Nothing was written. Add --out DIR for a page to sign, and one to send to each member that differs.",
  written: (folder: string) => `The roll call is in ${folder}. Start with roll-call.en.html.`,
};
