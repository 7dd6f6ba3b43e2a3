// Received files, and comparing them.
import type { None } from "../../shared/problems/common-facts.js";
import type { Proposal } from "../../tables/problems.js";

export interface ReceivedFacts {
  "received-no-kind": { proposals: readonly Proposal[]; headers: readonly string[] };
  "received-not-comparable": None;
  "received-nothing": None;
  "marks-not-computed": None;
  "received-one-trade-kind": { absent: "liquidation" | "opening" };
  "received-other-members": { rows: number; member: string };
  "amount-contradiction": { value: string; direction: string };
  "amount-mixed-signs": { value: string; otherLine: number };
  "breaks-found": { count: number };
  "received-unreadable": None;
  "received-dry-run": None;
  "fee-not-given": None;
  "account-unmapped": { member: string; account: string };
  "account-mapped-twice": { account: string; other: string; otherLine: number; otherFile?: string };
  "received-twin": { isCancelled: boolean; otherFile: string; otherLine: number };
  "received-status": { header: string; value: string };
  "received-other-figure": { header: string; value: string; field: string };
  "received-undated": { rows: number };
  "received-converted-bax": { contract: string };
  "received-twice": { rows: number; file: string; otherFile: string; otherLine: number };
}
