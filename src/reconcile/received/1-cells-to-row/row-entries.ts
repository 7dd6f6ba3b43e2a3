// A row's figures, to one entry for each thing that it gives: a trade, cash, a mark, a position, a price or a fee.

import { sidesReader } from "../../../market/columns/quantity-columns.js";
import type { Contract } from "../../../market/contracts.js";
import { opposite } from "../../../market/positions.js";
import { pairings } from "../../../market/terms.js";
import { LIMITS } from "../../../shared/limits.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import { type Entry, isTrade, type Kind, NO_CONTRACT } from "../../entries.js";
import type { ReceivedOptions } from "../options.js";
import { moneyReader } from "./amounts.js";
import { type EntryDetails, type EntrySize, priceReader, sizeReader, tradesReader } from "./row-figures.js";
import type { RowKind } from "./row-kinds.js";
import type { Subject } from "./subject.js";

/** Most rows have one entry. A trade may have its cash and its fee on the same row, and then comes first. */
export type RowEntries = readonly [Entry, ...Entry[]];

type EntriesReader = (row: Row, subject: Subject, member: string, account: string) => RowEntries | Refused;

/** What the entries of one row have in common. */
type RowSubject = Pick<Entry, "member" | "account" | "contract" | "misnamed" | "isPlainAmount" | "line">;

const NO_ENTRIES: readonly Entry[] = [];
const NO_SIZE: EntrySize = { side: undefined, quantity: undefined, writtenSign: undefined };

export function entriesReader(cells: Cells, options: ReceivedOptions): EntriesReader {
  const { file } = cells.table;
  const readTrades = tradesReader(cells);
  const readSize = sizeReader(cells);
  const detailsReaders = readersOfDetails(cells, options);
  const feeOf = cells.textReader("fee");
  const baxOf = new Map<Contract, Contract>(pairings(cells.context.terms).map(({ bax, cra }) => [cra, bax]));

  /** Cash may be given under the CRA that replaced its BAX. A fee is the whole member's. */
  const filedUnder = (kind: Kind, contract: Contract): Contract =>
    kind === "fee"
      ? NO_CONTRACT
      : kind === "cash-adjustment" && contract.kind === "CRA"
        ? (baxOf.get(contract) ?? contract)
        : contract;

  const withEntry = (
    entries: readonly Entry[],
    about: RowSubject,
    kind: Kind,
    size: EntrySize,
    details: EntryDetails,
  ): readonly Entry[] => {
    // Every entry has the same keys in the same order, which keeps a million of them quick.
    const entry: Entry = {
      kind,
      member: about.member,
      account: kind === "fee" ? "" : about.account,
      contract: filedUnder(kind, about.contract),
      side: size.side,
      quantity: size.quantity,
      writtenSign: size.writtenSign,
      long: details.long,
      short: details.short,
      price: details.price,
      amount: details.amount,
      effect: details.effect,
      date: details.date,
      counterparty: details.counterparty,
      misnamed: about.misnamed,
      isPlainAmount: about.isPlainAmount,
      state: "booked",
      origin: "sender",
      sharesRow: entries.length > 0,
      file,
      line: about.line,
    };
    return entries.length === 0 ? [entry] : [...entries, entry];
  };

  return (row, subject, member, account) => {
    const { kinds, contract, misnamed, isPlainAmount } = subject;
    const about: RowSubject = { member, account, contract, misnamed, isPlainAmount, line: row.line };
    let entries = NO_ENTRIES;
    const hasFee = options.readsFees && (kinds.length === 0 || feeOf(row) !== "");
    for (const kind of hasFee ? [...kinds, "fee" as const] : kinds) {
      if (kind === "trade") {
        const trades = readTrades(row);
        if (trades === REFUSED) return REFUSED;
        const { sizes, details } = trades;
        for (const size of sizes) entries = withEntry(entries, about, tradeKind(contract, details), size, details);
        continue;
      }
      const details = detailsReaders[kind](row);
      const isSized = kind === "cash-adjustment" || kind === "mark-to-market";
      const size = !isSized ? NO_SIZE : kinds[0] === "trade" ? positionBehind(entries, details) : readSize(row);
      if (details === REFUSED || size === REFUSED) return REFUSED;
      entries = withEntry(entries, about, kind, size, details);
    }
    return entries as RowEntries;
  };
}

function readersOfDetails(
  cells: Cells,
  options: ReceivedOptions,
): Record<Exclude<RowKind, "trade">, Reader<EntryDetails>> {
  // We wrote the corrections, so they follow our sign convention whatever `--received-sign` says.
  const sign = cells.has("entry") ? "debit" : options.sign;
  return {
    position: sidesReader(cells, LIMITS.contractsPerHolding),
    price: priceReader(cells),
    "cash-adjustment": moneyReader("cash-adjustment", cells, sign),
    "mark-to-market": moneyReader("mark-to-market", cells, sign),
    fee: moneyReader("fee", cells, sign),
  };
}

/** BAX rows liquidate and CRA rows open. A trade in anything else goes by its effect. */
const tradeKind = ({ kind }: Contract, { effect }: EntryDetails): Kind =>
  kind === "CRA" || (kind !== "BAX" && effect === "OPEN") ? "opening" : "liquidation";

/**
 * The position that the cash on a trade's row is for: `SELL 10 BAXU24` liquidates a long position of 10.
 * A row that both buys and sells gives no one position, and cash of zero says nothing of the quantity.
 */
function positionBehind(ofRow: readonly Entry[], cash: EntryDetails | Refused): EntrySize {
  const [trade, another] = ofRow.filter(({ kind }) => isTrade(kind));
  if (!trade?.side || another || cash === REFUSED) return NO_SIZE;
  return {
    side: trade.kind === "opening" ? trade.side : opposite(trade.side),
    quantity: cash.amount?.isZero() ? undefined : trade.quantity,
    writtenSign: undefined,
  };
}
