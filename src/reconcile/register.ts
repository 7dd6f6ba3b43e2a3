// A register holds more than the conversion: reversals, cancelled rows, and the day's ordinary trades.

import { groupBy, total } from "../domain/collections.js";
import { isFuture } from "../domain/contracts.js";
import { signed } from "../domain/positions.js";
import type { SetAsideReason } from "../domain/receipt.js";
import type { Entry } from "../domain/received.js";
import { isTrade } from "../domain/received.js";
import type { Evidence } from "./compare/evidence.js";
import { contentOf, keyOf } from "./compare/lines.js";

export interface Register {
  /** The rows to compare. */
  readonly standing: readonly Entry[];
  readonly ordinary: readonly Entry[];
  /** Reversals with nothing to take back. */
  readonly unmatched: readonly Entry[];
  readonly setAside: ReadonlyMap<Entry, SetAsideReason>;
}

const figuresKey = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${contentOf(row)}`;
const rowKey = ({ file, line }: Entry): string => `${file}\0${line}`;

/** `expectedTrades` is asked for only if there are ordinary trades. */
export function sortRegister(entries: readonly Entry[], expectedTrades: () => readonly Entry[]): Register {
  const setAside = new Map<Entry, SetAsideReason>();
  const reversals = entries.filter((row) => row.isReversal);
  const originals = groupBy(reversals.length > 0 ? entries.filter((row) => !row.isReversal) : [], figuresKey);
  // A sender's own reversals come first, since the corrections were written after them.
  for (const reversal of reversals.toSorted((a, b) => Number(!!a.isCorrection) - Number(!!b.isCorrection))) {
    const equal = (originals.get(figuresKey(reversal)) ?? []).filter(
      (row) => !setAside.has(row) && mayReverse(reversal, row),
    );
    const [original] = equal.sort((a, b) => unlikeness(reversal, a) - unlikeness(reversal, b));
    if (original) setAside.set(original, "reversed").set(reversal, "reversed");
  }
  takeBackContraEntries(entries, setAside);
  for (const row of entries) if (row.isCancelled && !setAside.has(row)) setAside.set(row, "cancelled");

  const left = entries.filter((row) => !setAside.has(row));
  const misfiled = left.some((row) => row.isOrdinary) ? underOtherCounterparty(left, expectedTrades()) : new Set();
  const ordinary = left.filter((row) => row.isOrdinary && !misfiled.has(rowKey(row)));
  for (const row of ordinary) setAside.set(row, "ordinary-trade");
  const compared = left.filter((row) => !setAside.has(row));
  return {
    standing: compared.filter((row) => !row.isReversal),
    ordinary: ordinary.filter(({ kind }) => isTrade(kind)),
    unmatched: compared.filter((row) => row.isReversal),
    setAside,
  };
}

/** What a row does to a position or to the cash, or with -1 what its opposite would do. */
function effectKey(row: Entry, sign: 1 | -1): string {
  const { kind, side = "LONG", quantity = 0, price, amount } = row;
  const figures = isTrade(kind) ? [sign * signed(side, quantity), price] : [amount?.times(sign)];
  return [kind, keyOf(row), ...figures].join("\0");
}

function takeBackContraEntries(entries: readonly Entry[], setAside: Map<Entry, SetAsideReason>): void {
  const open = entries.filter((row) => !setAside.has(row) && !row.isReversal && !row.isCorrection);
  const contras = open.filter((row) => row.isContraEntry);
  const originals = groupBy(contras.length > 0 ? open : [], (row) => effectKey(row, 1));
  for (const contra of contras) {
    if (setAside.has(contra)) continue;
    const opposites = (originals.get(effectKey(contra, -1)) ?? []).filter(
      (row) => row !== contra && !setAside.has(row) && mayReverse(contra, row),
    );
    const original = opposites.find((row) => row.isCancelled) ?? opposites[0];
    if (original) setAside.set(original, "reversed").set(contra, "reversed");
  }
}

/** The rows set aside that may not be what they were taken for: each equals a row that stands, or is its opposite. */
export function twinsIn({ standing, setAside }: Register): { row: Entry; twin: Entry }[] {
  const doubtful = [...setAside].flatMap(([row, reason]) =>
    reason === "cancelled" || (reason === "ordinary-trade" && !row.counterparty) ? row : [],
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
  reversal.isCorrection ? !row.isCancelled : !!row.isCorrection || !!row.isOrdinary === !!reversal.isOrdinary;

/**
 * Of equal rows, a reversal takes back one marked as reversed, or else the one most like it, and a correction last.
 * A reversal bears the day on which it was made, so an older row above it is likelier than one below it.
 */
function unlikeness(reversal: Entry, row: Entry): number {
  const [ours, theirs] = [reversal.asReceived ?? reversal, row.asReceived ?? row];
  const differing = (["member", "account", "date", "effect", "counterparty"] as const).filter(
    (field) => (ours[field] || "") !== (theirs[field] || ""),
  );
  const isBelow = row.file === reversal.file && (row.line ?? 0) > (reversal.line ?? 0);
  const isOlder = !reversal.isCorrection && !isBelow && !!row.date && !!reversal.date && row.date < reversal.date;
  const order = (isBelow ? 2 : 0) - (isOlder ? 7 : 0);
  return (
    (row.isCancelled ? -80 : 0) + (row.isCorrection ? 80 : 0) + 8 * differing.length - (row.misnamed ? 4 : 0) + order
  );
}

/** The rows that equal a whole expected trade of which nothing is there against the conversion account. */
function underOtherCounterparty(rows: readonly Entry[], expected: readonly Entry[]): Set<string> {
  const placeOf = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${row.side}`;
  const present = new Set(rows.filter((row) => !row.isOrdinary).map(placeOf));
  const ordinary = groupBy(
    rows.filter((row) => row.isOrdinary && !row.isReversal),
    figuresKey,
  );
  return new Set(
    expected.flatMap((trade) =>
      present.has(placeOf(trade)) ? [] : (ordinary.get(figuresKey(trade))?.slice(0, 1).map(rowKey) ?? []),
    ),
  );
}

/** Monday's positions, with the ordinary trades made since the book was taken. */
export function withOrdinaryTrades(
  after: readonly Entry[],
  trades: readonly Entry[],
  received: readonly Entry[],
  evidence: Evidence,
): Entry[] {
  const positions = new Map(after.map((row) => [keyOf(row), row]));
  const theirs = groupBy(received, keyOf);
  const later = trades.filter(
    ({ date, contract }) => isFuture(contract) && (!date || date > evidence.terms.conversionDate),
  );
  for (const [key, alike] of groupBy(later, keyOf)) {
    const { member, account, contract } = alike[0];
    const sizeOf = (counts: (trade: Entry) => boolean): number =>
      total(alike.filter(counts), ({ quantity = 0, isReversal }) => (isReversal ? -quantity : quantity));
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
