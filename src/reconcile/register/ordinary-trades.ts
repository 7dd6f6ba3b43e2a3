// The day's ordinary trades: those against any counterparty but the conversion account.

import { type Contract, isFuture } from "../../market/contracts.js";
import type { Netting, Sides } from "../../market/positions.js";
import { pairings } from "../../market/terms.js";
import { groupBy, total } from "../../shared/collections.js";
import type { Entry } from "../entries.js";
import type { Evidence } from "../model/evidence.js";
import { keyOf } from "../model/lines.js";
import { isReversal } from "../row-state.js";
import { figuresKey, sourceKey } from "./equal-rows.js";

/**
 * The rows against other counterparties, with one exception. Where a trade of the conversion is absent and such a row
 * equals it, the row is that trade under the wrong counterparty, and is compared.
 */
export function ordinaryRowsAmong(rows: readonly Entry[], expectedTrades: () => readonly Entry[]): Entry[] {
  const ordinary = rows.filter((row) => row.isOrdinary);
  if (ordinary.length === 0) return [];
  const placeOf = (row: Entry): string => `${row.kind}\0${keyOf(row)}\0${row.side}`;
  const present = new Set(rows.filter((row) => !row.isOrdinary).map(placeOf));
  const absent = expectedTrades().filter((trade) => !present.has(placeOf(trade)));
  const byFigures = groupBy(
    ordinary.filter((row) => !isReversal(row)),
    figuresKey,
  );
  const misfiled = new Set(absent.flatMap((trade) => byFigures.get(figuresKey(trade))?.[0] ?? []));
  // The other entries of its row go with it. In a file of messages, other rows may have the same line.
  const lines = new Set([...misfiled].map(sourceKey));
  const linesShared = new Set([...misfiled].filter(({ sharesRow }) => sharesRow).map(sourceKey));
  return ordinary.filter((row) => !misfiled.has(row) && !(row.sharesRow ? lines : linesShared).has(sourceKey(row)));
}

/** The positions to expect on Monday: those after the conversion, with the ordinary trades made since day T. */
export function withOrdinaryTrades(
  afterConversion: readonly Entry[],
  trades: readonly Entry[],
  receivedPositions: readonly Entry[],
  evidence: Evidence,
): Entry[] {
  const { terms } = evidence;
  // A converted BAX no longer trades, so no trade can explain a position in one.
  const converted = new Set<Contract>(pairings(terms).map(({ bax }) => bax));
  const since = trades.filter(
    ({ date, contract }) => isFuture(contract) && !converted.has(contract) && (!date || date > terms.conversionDate),
  );
  const positions = new Map(afterConversion.map((row) => [keyOf(row), row]));
  const received = groupBy(receivedPositions, keyOf);
  for (const [key, own] of groupBy(since, keyOf)) {
    const { member, account, contract } = own[0];
    const { long = 0, short = 0 } = positions.get(key) ?? {};
    const receivedLong = total(received.get(key) ?? [], (row) => row.long ?? 0);
    const sides = afterTrades({ long, short }, own, evidence.nettingOf(own[0]), receivedLong);
    positions.set(key, { kind: "position", member, account, contract, ...sides });
  }
  return [...positions.values()].filter(({ long = 0, short = 0 }) => long + short > 0);
}

/**
 * In a net account, longs and shorts always offset. In a gross account, a trade marked CLOSE offsets. One that is not
 * marked may have or not, so there we go by the received position, as far as such trades could explain it.
 */
function afterTrades(before: Sides, trades: readonly Entry[], netting: Netting, receivedLong: number): Sides {
  const contractsIn = (counts: (trade: Entry) => boolean): number =>
    total(trades.filter(counts), (trade) => (isReversal(trade) ? -1 : 1) * (trade.quantity ?? 0));
  const long = before.long + contractsIn(({ side }) => side === "LONG");
  const short = before.short + contractsIn(({ side }) => side === "SHORT");
  const closing = contractsIn(({ effect }) => effect === "CLOSE");
  const unmarked = contractsIn(({ effect }) => !effect);
  const closedIfGross = Math.max(closing, Math.min(long - receivedLong, closing + unmarked));
  const offset = netting === "net" ? Math.min(long, short) : Math.min(long, short, closedIfGross);
  return { long: long - offset, short: short - offset };
}
