// Controls, and verifying a folder.
import type { Compared, None } from "../../shared/problems/common-facts.js";

export type ControlName =
  | "contracts-accounted"
  | "trades-paired"
  | "value-kept"
  | "no-bax-left"
  | "market-balanced"
  | "published-price"
  | "open-interest"
  | "cleared-positions";

export type KeyFault = "no-key" | "other-half" | "encrypted" | "other-kind";

/** What was given in the place of one run's folder. */
export type FoundInstead =
  | { found: "nothing" }
  | { found: "key" | "archive"; name: string }
  | { found: "several"; names: readonly string[] }
  | { found: "extra"; name: string; extra: readonly string[] };

export interface ResultFacts {
  "control-failed": Compared & { control: ControlName };
  "fingerprint-differs": { expected: string; found: string };
  "folder-not-ours": FoundInstead;
  "format-newer": { version: number };
  "verify-changed": None;
  "verify-line-ends": { count: number };
  "verify-missing": None;
  "verify-added": None;
  "verify-malformed": None;
  "verify-manifest": { key: string };
  "verify-figures": None;
  "published-price-missing": { contracts: readonly string[] };
  "open-interest-conflict": { contract: string; otherLine: number; otherFile?: string };
  "verify-notice": None;
  "verify-litter": None;
  "key-unusable": { wanted: "private" | "public"; found: KeyFault };
  "signature-missing": None;
  "signature-wrong": None;
  "folder-unsigned": None;
  "cleared-is-book": None;
  "verdict-incomplete": None;
}
