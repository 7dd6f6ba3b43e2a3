// Which members' rehearsals agree with the operator's run, which differ, and who has not answered.

import type { Delivery } from "../../conversion/run.js";
import { noSides } from "../../market/positions.js";
import { compareText } from "../../shared/collections.js";
import type { Output } from "../../shared/folder/output.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { LIMITS } from "../../shared/limits.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { Refusal } from "../../shared/problems/problem.js";
import { detailsOf, isWholeMarket, type StoredRun, storedRun } from "../compare/stored-run.js";
import { publish } from "../publish/publish.js";
import { kindOf, type VerifiedFolder, verifiedFolder } from "../verify/verified-folder.js";
import { meteredFolder } from "./metered-folder.js";
import { writeRollCall } from "./outputs/folder.js";
import { readReply, type SentReply } from "./read-reply.js";
import {
  type Answer,
  type CalledMember,
  isConfirmed,
  type MemberReply,
  outstandingIn,
  type Roll,
  type UnusableReply,
} from "./roll.js";

interface RollCallOptions {
  readonly run: StoredFolder;
  readonly replies: Iterable<SentReply>;
  readonly out?: Output | undefined;
}

export interface RollCall {
  readonly roll: Roll;
  readonly delivery: Delivery;
}

export function rollCall({ run, replies, out }: RollCallOptions, host: Host): Promise<Outcome<RollCall>> {
  return outcomeOf(async (problems) => {
    const metered = meteredFolder(run, Number.POSITIVE_INFINITY);
    const top = await verifiedFolder(metered, undefined, problems, host);
    if (!top) return undefined;
    if (!isOfWholeMarket(top)) throw new Refusal("roll-call-not-market", {}, { file: top.name });

    // No member's rehearsal needs more room than the whole market's.
    const mostBytes = Math.max(LIMITS.fileBytes, metered.bytesRead());
    const roll = await callRoll(storedRun(top), replies, mostBytes, host);

    const delivery: Delivery = out
      ? await publish(out, { mode: "roll-call", signer: undefined }, (to) => writeRollCall(roll, to, host), host)
      : { state: "previewed" };
    if (!isConfirmed(roll)) problems.error("roll-call-open", outstandingIn(roll));
    return { roll, delivery };
  });
}

const isOfWholeMarket = (folder: VerifiedFolder): boolean =>
  kindOf(folder) === "run" && folder.manifest.member === null && isWholeMarket(folder);

async function callRoll(market: StoredRun, replies: Iterable<SentReply>, mostBytes: number, host: Host): Promise<Roll> {
  const latest = new Map<string, Answer>();
  const superseded: MemberReply[] = [];
  const unusable: UnusableReply[] = [];
  for (const sent of replies) {
    const found = await readReply(sent, market, mostBytes, host);
    if ("cause" in found) unusable.push(found);
    else
      for (const answer of found) {
        const rival = latest.get(answer.reply.member);
        const [counts, other] = rival && countsOver(rival, answer) ? [rival, answer] : [answer, rival];
        latest.set(answer.reply.member, counts);
        if (other) superseded.push(other.reply);
      }
  }
  return {
    run: market,
    runVerdict: market.folder.manifest.verdict,
    members: membersToCall(market.folder, latest),
    superseded: superseded.sort((a, b) => compareText(a.member, b.member) || compareText(a.time, b.time)),
    unusable,
  };
}

/** Which of a member's two replies counts: the later. If they were made at the same moment, the one that differs. */
const countsOver = (one: Answer, other: Answer): boolean =>
  one.reply.time === other.reply.time ? !!one.disagreement || !other.disagreement : one.reply.time > other.reply.time;

/** Those that convert something in the run, and any other that has replied. */
function membersToCall({ members }: VerifiedFolder, answers: ReadonlyMap<string, Answer>): CalledMember[] {
  return [...new Set([...members.keys(), ...answers.keys()])]
    .sort(compareText)
    .map((member) => {
      const own = members.get(member);
      const { long, short } = own ? detailsOf(own).totals : noSides();
      return { member, long, short, fingerprint: own?.manifest.fingerprint, answer: answers.get(member) };
    })
    .filter(({ long, short, answer }) => answer || long + short > 0);
}
