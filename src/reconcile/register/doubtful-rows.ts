// Rows that were set aside, but may not be what they were taken for. They are no breaks: a person is told of them.

import type { Contract } from "../../market/contracts.js";
import { pairings, type Terms } from "../../market/terms.js";
import type { SetAsideReason } from "../../tables/receipt.js";
import { type Entry, isTrade } from "../entries.js";
import { isCancelled } from "../row-state.js";
import { EqualRows, effectKey, figuresKey, oppositeEffectKey } from "./equal-rows.js";
import type { Register } from "./register.js";
import { sameIdTest } from "./same-id.js";

/** A row that was set aside and might belong to the conversion. It keeps a point of the verdict open. */
export interface DoubtfulRow {
  readonly row: Entry;
  readonly why: "no-counterparty" | "like-expected" | "cancelled-copy";
}

/** A row that was set aside, and a compared row that is its equal or its opposite. It is only noted. */
export interface Twins {
  readonly row: Entry;
  readonly twin: Entry;
}

export const doubtfulRows = (
  register: Register,
  expectedTrades: () => readonly Entry[],
  terms: Terms,
): DoubtfulRow[] => [...doubtfulOrdinaryTrades(register, expectedTrades, terms), ...cancelledCopies(register)];

/** An ordinary trade in a converting month may be the conversion's if it names no counterparty, or equals one of ours. */
function doubtfulOrdinaryTrades(
  register: Register,
  expectedTrades: () => readonly Entry[],
  terms: Terms,
): DoubtfulRow[] {
  const converting = new Set<Contract>(pairings(terms).flatMap(({ bax, cra }) => [bax, cra]));
  const trades = setAsideAs("ordinary-trade", register).filter(
    ({ kind, contract }) => isTrade(kind) && converting.has(contract),
  );
  if (trades.length === 0) return [];
  const expected = new Set(expectedTrades().map(figuresKey));
  return trades.flatMap((row): DoubtfulRow[] => {
    if (!row.counterparty) return [{ row, why: "no-counterparty" }];
    return expected.has(figuresKey(row)) ? [{ row, why: "like-expected" }] : [];
  });
}

/**
 * The cancelled rows that stand below an equal row which still counts. Each may have been meant to take that row back,
 * unless its trade id shows that it took back another.
 */
function cancelledCopies(register: Register): DoubtfulRow[] {
  const cancelled = setAsideAs("cancelled", register).filter(isCancelled);
  if (cancelled.length === 0) return [];
  const standing = new EqualRows(register.standing, figuresKey, register.setAside);
  const tookOneBack = sameIdTest([...register.setAside.keys()].filter((row) => !row.sharesRow));
  return cancelled
    .filter((row) => standing.under(figuresKey(row)).some((other) => isAbove(other, row)) && !tookOneBack(row))
    .map((row) => ({ row, why: "cancelled-copy" }));
}

/** The twins of cancelled rows that no trade id ties to another, and of ordinary trades that name no counterparty. */
export function twinsIn({ standing, setAside }: Register): Twins[] {
  const isUnproven = (row: Entry, reason: SetAsideReason): boolean =>
    reason === "cancelled" ? isCancelled(row) && !row.sameId?.above : reason === "ordinary-trade" && !row.counterparty;
  const unproven = [...setAside].flatMap(([row, reason]) => (!row.sharesRow && isUnproven(row, reason) ? row : []));
  if (unproven.length === 0) return [];
  const byEffect = new EqualRows(standing, effectKey, setAside);
  return unproven.flatMap((row) => {
    const alike = [...byEffect.under(effectKey(row)), ...byEffect.under(oppositeEffectKey(row))];
    // It is normal to cancel a row and enter it again further down the file, so that is not noted.
    const twin = alike.find((other) => row.isOrdinary || other.file !== row.file || isAbove(other, row));
    return twin ? { row, twin } : [];
  });
}

/** The cash on a trade's line is left out, so that each line is told of once. */
const setAsideAs = (wanted: SetAsideReason, { setAside }: Register): Entry[] =>
  [...setAside].flatMap(([row, reason]) => (reason === wanted && !row.sharesRow ? row : []));

const isAbove = (row: Entry, other: Entry): boolean => row.file === other.file && (row.line ?? 0) < (other.line ?? 0);
