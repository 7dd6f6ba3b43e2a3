// A register holds more than the conversion: reversals, cancelled rows, and the day's ordinary trades.

import { type Contract, isFuture } from "../../market/contracts.js";
import { signed } from "../../market/positions.js";
import { pairings } from "../../market/terms.js";
import { groupBy, total } from "../../shared/collections.js";
import type { SetAsideReason } from "../../tables/receipt.js";
import type { Evidence } from "../compare/evidence.js";
import { contentOf, keyOf } from "../compare/lines.js";
import { type Entry, isTrade, type Received } from "../entries.js";
import { isCancelled, isContraEntry, isCorrection, isReversal } from "../row-state.js";

export interface Register {
  /** The rows to compare. */
  readonly standing: readonly Entry[];
  readonly ordinary: readonly Entry[];
  /** Reversals with nothing to take back. */
  readonly unmatched: readonly Entry[];
  readonly setAside: ReadonlyMap<Entry, SetAsideReason>;
}

export interface DoubtfulRow {
  readonly row: Entry;
  readonly why: "no-counterparty" | "like-expected" | "cancelled-copy";
}

const figuresKey = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${contentOf(row)}`;
const rowKey = ({ file, line }: Entry): string => `${file}\0${line}`;

/** `expectedTrades` is asked for only if there are ordinary trades. */
export function sortRegister(
  entries: readonly Entry[],
  expectedTrades: () => readonly Entry[],
  negativeSales: Received["negativeSales"],
): Register {
  const setAside = new Map<Entry, SetAsideReason>();
  takeBackByTradeId(entries, setAside);
  takeBackBySign(entries, negativeSales, setAside);
  const reversals = entries.filter((row) => isReversal(row));
  const originals = groupBy(reversals.length > 0 ? entries.filter((row) => !isReversal(row)) : [], figuresKey);
  // A sender's own reversals come first, since the corrections were written after them.
  for (const reversal of reversals.toSorted((a, b) => Number(isCorrection(a)) - Number(isCorrection(b)))) {
    const equal = (originals.get(figuresKey(reversal)) ?? []).filter(
      (row) => !setAside.has(row) && mayReverse(reversal, row),
    );
    const [original] = inOrderOfLikelihood(reversal, equal);
    if (original) setAside.set(original, "reversed").set(reversal, "reversed");
  }
  takeBackContraEntries(entries, setAside);
  for (const row of entries) if (isCancelled(row) && !setAside.has(row)) setAside.set(row, "cancelled");

  const left = entries.filter((row) => !setAside.has(row));
  const misfiled = left.some((row) => row.isOrdinary) ? underOtherCounterparty(left, expectedTrades()) : new Set();
  const ordinary = left.filter((row) => row.isOrdinary && !misfiled.has(rowKey(row)));
  for (const row of ordinary) setAside.set(row, "ordinary-trade");
  const compared = left.filter((row) => !setAside.has(row));
  return {
    standing: compared.filter((row) => !isReversal(row)),
    ordinary: ordinary.filter(({ kind }) => isTrade(kind)),
    unmatched: compared.filter((row) => isReversal(row)),
    setAside,
  };
}

/** A cancelled row takes back an equal row above it that has the same trade id. */
function takeBackByTradeId(entries: readonly Entry[], setAside: Map<Entry, SetAsideReason>): void {
  const cancelled = entries.filter((row) => row.sameIdLines?.length && !isContraEntry(row));
  const originals = groupBy(
    cancelled.length > 0 ? entries.filter((row) => !isCancelled(row) && !isReversal(row)) : [],
    figuresKey,
  );
  for (const row of cancelled) {
    const original = originals
      .get(figuresKey(row))
      ?.findLast(
        (other) => other.file === row.file && row.sameIdLines?.includes(other.line ?? 0) && !setAside.has(other),
      );
    if (original) setAside.set(original, "cancelled").set(row, "cancelled");
  }
}

/**
 * A sale whose sign is not its file's usual one reverses an equal one, with the cash on its row. So does cash with a side,
 * a negative quantity and the opposite amount. With no row to reverse, each stays what it was read as.
 */
function takeBackBySign(
  entries: readonly Entry[],
  negativeSales: Received["negativeSales"],
  setAside: Map<Entry, SetAsideReason>,
): void {
  const open = entries.filter((row) => !isReversal(row) && !isCorrection(row) && !setAside.has(row));
  const hasUnusualSign = ({ kind, side, state, writtenSign, file }: Entry): boolean =>
    state === "booked" &&
    (isTrade(kind)
      ? side === "SHORT" && writtenSign === (negativeSales.has(file) ? "plus" : "minus")
      : writtenSign === "minus");
  const reversals = open.filter(hasUnusualSign);
  if (reversals.length === 0) return;
  const [originals, byRow] = [
    groupBy(
      open.filter((row) => !hasUnusualSign(row)),
      figuresKey,
    ),
    groupBy(open, rowKey),
  ];
  const undone = (row: Entry): string => figuresKey({ ...row, amount: row.amount?.negated() });
  for (const reversal of reversals) {
    const equal = (originals.get(undone(reversal)) ?? []).filter(
      (row) => !setAside.has(row) && mayReverse(reversal, row),
    );
    const [original] = inOrderOfLikelihood(reversal, equal);
    for (const part of (original && byRow.get(rowKey(reversal))) ?? []) {
      const twin = original && byRow.get(rowKey(original))?.find((row) => figuresKey(row) === undone(part));
      if (twin && (part === reversal || !isTrade(part.kind))) setAside.set(twin, "reversed").set(part, "reversed");
    }
  }
}

/** What a row does to a position or to the cash, or with -1 what its opposite would do. */
function effectKey(row: Entry, sign: 1 | -1): string {
  const { kind, side = "LONG", quantity = 0, price, amount } = row;
  const figures = isTrade(kind) ? [sign * signed(side, quantity), price] : [amount?.times(sign)];
  return [kind, keyOf(row), ...figures].join("\0");
}

function takeBackContraEntries(entries: readonly Entry[], setAside: Map<Entry, SetAsideReason>): void {
  const open = entries.filter((row) => !setAside.has(row) && !isReversal(row) && !isCorrection(row));
  const contras = open.filter((row) => isContraEntry(row));
  const originals = groupBy(contras.length > 0 ? open : [], (row) => effectKey(row, 1));
  for (const contra of contras) {
    if (setAside.has(contra)) continue;
    const opposites = (originals.get(effectKey(contra, -1)) ?? []).filter(
      (row) => row !== contra && !setAside.has(row) && mayReverse(contra, row),
    );
    const original = opposites.find((row) => isCancelled(row)) ?? opposites[0];
    if (original) setAside.set(original, "reversed").set(contra, "reversed");
  }
}

/** The rows set aside that may not be what they were taken for: each equals a row that stands, or is its opposite. */
export function twinsIn({ standing, setAside }: Register): { row: Entry; twin: Entry }[] {
  const doubtful = [...setAside].flatMap(([row, reason]) =>
    (reason === "cancelled" && !row.sameIdLines?.length && isCancelled(row)) ||
    (reason === "ordinary-trade" && !row.counterparty)
      ? row
      : [],
  );
  const rows = groupBy(doubtful.length > 0 ? standing : [], (row) => effectKey(row, 1));
  return doubtful.flatMap((row) => {
    const alike = [...(rows.get(effectKey(row, 1)) ?? []), ...(rows.get(effectKey(row, -1)) ?? [])];
    // A row that is cancelled and then entered again is the usual thing.
    const twin = alike.find(({ file, line = 0 }) => row.isOrdinary || file !== row.file || line < (row.line ?? 0));
    return twin && !row.sharesRow ? { row, twin } : [];
  });
}

/** The reversal of an ordinary trade never takes back the conversion's, nor the other way round. */
const mayReverse = (reversal: Entry, row: Entry): boolean =>
  isCorrection(reversal) ? !isCancelled(row) : isCorrection(row) || !!row.isOrdinary === !!reversal.isOrdinary;

type Preference = (row: Entry, reversal: Entry) => boolean | number;

const isBelow: Preference = (row, reversal) => row.file === reversal.file && (row.line ?? 0) > (reversal.line ?? 0);

/** A reversal bears the day on which it was made, so the row that it takes back may well be older. */
const isOlder: Preference = (row, reversal) =>
  !isCorrection(reversal) && !isBelow(row, reversal) && !!row.date && !!reversal.date && row.date < reversal.date;

const sameLabels: Preference = (row, reversal) => {
  const [ours, theirs] = [reversal.asReceived ?? reversal, row.asReceived ?? row];
  const same = (["member", "account", "date", "effect", "counterparty"] as const).filter(
    (field) => (ours[field] || "") === (theirs[field] || ""),
  );
  return same.length + Number(isOlder(row, reversal));
};

/** Which of several equal rows a reversal takes back. Each rule decides only where those before it do not. */
const PREFERENCES: Record<string, Preference> = {
  markedAsReversed: (row) => isCancelled(row),
  notOurCorrection: (row) => !isCorrection(row),
  sameLabels,
  wronglyNamed: (row) => !!row.misnamed,
  aboveIt: (row, reversal) => !isBelow(row, reversal),
  ofTheSameDay: (row, reversal) => !isOlder(row, reversal),
};

const inOrderOfLikelihood = (reversal: Entry, rows: readonly Entry[]): Entry[] =>
  rows.toSorted(
    (a, b) =>
      Object.values(PREFERENCES)
        .map((rule) => Number(rule(b, reversal)) - Number(rule(a, reversal)))
        .find(Boolean) ?? 0,
  );

/** The rows set aside that could be the conversion's, or could have been meant to take one of its rows back. */
export function doubtfulRows(
  { standing, setAside }: Register,
  expectedTrades: () => readonly Entry[],
  months: ReadonlySet<Contract>,
): DoubtfulRow[] {
  const rows = [...setAside].filter(([row]) => !row.sharesRow);
  const ordinary = rows.flatMap(([row, reason]) =>
    reason === "ordinary-trade" && isTrade(row.kind) && months.has(row.contract) ? row : [],
  );
  const cancelled = rows.flatMap(([row, reason]) => (reason === "cancelled" && isCancelled(row) ? row : []));
  const expected = new Set(ordinary.length > 0 ? expectedTrades().map(figuresKey) : []);
  const equal = groupBy(cancelled.length > 0 ? standing : [], figuresKey);
  const tookOneBack = ({ file, sameIdLines = [] }: Entry): boolean =>
    rows.some(([row]) => row.file === file && sameIdLines.includes(row.line ?? 0));
  return [
    ...ordinary.flatMap((row): DoubtfulRow[] =>
      !row.counterparty
        ? [{ row, why: "no-counterparty" }]
        : expected.has(figuresKey(row))
          ? [{ row, why: "like-expected" }]
          : [],
    ),
    ...cancelled.flatMap((row): DoubtfulRow[] =>
      equal.get(figuresKey(row))?.some(({ file, line = 0 }) => file === row.file && line < (row.line ?? 0)) &&
      !tookOneBack(row)
        ? [{ row, why: "cancelled-copy" }]
        : [],
    ),
  ];
}

/** The rows that equal a whole expected trade of which nothing is there against the conversion account. */
function underOtherCounterparty(rows: readonly Entry[], expected: readonly Entry[]): Set<string> {
  const placeOf = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${row.side}`;
  const present = new Set(rows.filter((row) => !row.isOrdinary).map(placeOf));
  const ordinary = groupBy(
    rows.filter((row) => row.isOrdinary && !isReversal(row)),
    figuresKey,
  );
  return new Set(
    expected.flatMap((trade) =>
      present.has(placeOf(trade)) ? [] : (ordinary.get(figuresKey(trade))?.slice(0, 1).map(rowKey) ?? []),
    ),
  );
}

/** Monday's positions, with the ordinary trades made since the book was taken. No trade explains a converted BAX. */
export function withOrdinaryTrades(
  after: readonly Entry[],
  trades: readonly Entry[],
  received: readonly Entry[],
  evidence: Evidence,
): Entry[] {
  const positions = new Map(after.map((row) => [keyOf(row), row]));
  const theirs = groupBy(received, keyOf);
  const converted = new Set<Contract>(pairings(evidence.terms).map(({ bax }) => bax));
  const later = trades.filter(
    ({ date, contract }) =>
      isFuture(contract) && !converted.has(contract) && (!date || date > evidence.terms.conversionDate),
  );
  for (const [key, alike] of groupBy(later, keyOf)) {
    const { member, account, contract } = alike[0];
    const sizeOf = (counts: (trade: Entry) => boolean): number =>
      total(alike.filter(counts), ({ quantity = 0, state }) => (isReversal({ state }) ? -quantity : quantity));
    const long = (positions.get(key)?.long ?? 0) + sizeOf(({ side }) => side === "LONG");
    const short = (positions.get(key)?.short ?? 0) + sizeOf(({ side }) => side === "SHORT");
    // In a gross account a closing trade offsets, and one that does not say may have.
    const [closed, unstated] = [sizeOf(({ effect }) => effect === "CLOSE"), sizeOf(({ effect }) => !effect)];
    const shown = long - total(theirs.get(key) ?? [], (row) => row.long ?? 0);
    const offset = Math.min(
      long,
      short,
      evidence.nettingOf(alike[0]) === "net" ? long : Math.max(closed, Math.min(shown, closed + unstated)),
    );
    positions.set(key, { kind: "position", member, account, contract, long: long - offset, short: short - offset });
  }
  return [...positions.values()].filter(({ long = 0, short = 0 }) => long + short > 0);
}
