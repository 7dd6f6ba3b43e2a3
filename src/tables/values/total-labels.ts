// What the label of a total row says, in English or French.

import { memoize } from "../../shared/memo.js";

export interface Label {
  /** What it is the total of, as `FIRM` in `FIRM Total`. Empty if it does not say. */
  readonly of: string;
  readonly isGrand: boolean;
  /** Could it be an account's name? `Total:` could not, `Total` might, and `Total Return Fund` very likely is. */
  readonly asName: "never" | "maybe" | "likely";
  /** A bare `All`, `Tous` or `Consolidated`, which is a total only by its figures. */
  readonly isAll: boolean;
}

/** Short cut: every label has one of these words, so most text needs no parsing. */
export const HINT = /tota|sum|somme|^[\W_]*(all|tou[st]|s\/t|ensemble|consolid)/i;

const DECORATION = /^[\s*:=_([<-]+|[\s*:=_)\]>-]+$/g;
const TOTAL = String.raw`(?:(?:grand|sub|sous)[\s-]*)?tota(?:l|ls|ux)`;
const LINK = "for|of|by|the|pour|du|de|des|par|le|la|les|all|tous|g[ée]n[ée]ral";
const LEVEL = "account|acct|compte|member|membre|contract|contrat|position";
const FILLER = String.raw`(?:${LINK}|${LEVEL})s?\b`;

const FORMS = [
  new RegExp(String.raw`^(?:${TOTAL}|sum|somme)\b(?:\s+${FILLER})*(?<of>.*)$`, "is"),
  new RegExp(String.raw`^(?:(?:${LEVEL})\s+)?(?<of>.*?)\b${TOTAL}$`, "is"),
  /^(?:all ?[/-] ?tou[st]|tou[st] ?[/-] ?all|all(?: accounts| members)?|tou[st]|toutes|tous (?:les )?(?:comptes|membres)|s\/t|ensemble(?: des comptes)?|consolid(?:ated|[ée]))$/i,
];

const LONGEST_LABEL = 200;

export const labelIn = (cell: string): Label | undefined =>
  cell.length > 2 && cell.length <= LONGEST_LABEL && HINT.test(cell) ? knownLabel(cell) : undefined;

/** A long report repeats its labels. */
const knownLabel = memoize(parseLabel);

export function parseLabel(cell: string): Label | undefined {
  const text = cell.replace(DECORATION, "");
  const form = FORMS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!form) return undefined;
  const of = (form.groups?.of ?? "").replace(DECORATION, "");
  const isGrand = /grand[\s-]*tota|tota\w+ g[ée]n[ée]ral/i.test(text);
  const isAll = /^((all|tou\w+)( ?[/-] ?\w+)?|ensemble|consolid.*)$/i.test(text);
  if (of !== "") return { of, isGrand, isAll, asName: text.endsWith(of) ? "likely" : "maybe" };
  return { of, isGrand, isAll, asName: /tota/i.test(text) && !/^tota\w+$/i.test(cell) ? "never" : "maybe" };
}

/** In `Firm total` the word may name an account, or stand for the whole member. */
export const mayMeanAll = (of: string): boolean => /^(firme?|clients?|house|maison|net|nette)$/i.test(of);
