// A folder's CSV files back into the results that they were written from. Nothing but our own layouts is accepted.

import type { Adjustment, Mark, NotConverted, PricedMonth, Results, Trade } from "../../conversion/results.js";
import type { CsvFile } from "../../market/columns/own-files.js";
import { type Contract, futureNamed, isFuture } from "../../market/contracts.js";
import type { Reason } from "../../market/eligibility.js";
import { type Account, type Balance, type Holding, type Netting, NO_LOTS, SIDES } from "../../market/positions.js";
import { pairings, type Terms } from "../../market/terms.js";
import { Amount } from "../../shared/amount.js";
import { entryOf } from "../../shared/collections.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import { withoutGuard } from "../../shared/formula-guard.js";
import { decimal, isDecimalText } from "../../shared/money.js";
import { rememberingTexts } from "../../shared/text-cache.js";
import { plainCount } from "../../tables/values/numbers.js";
import { malformed, rowsOf, StoredTable } from "./stored-table.js";

const oneOf = <Word extends string>(words: readonly Word[], cell = ""): Word =>
  words[words.indexOf(cell as Word)] ?? malformed();
const count = (cell = ""): number => plainCount(cell) ?? malformed();

const OTHER_KINDS = ["option", "cdor-swap-future", "other-product", "unknown"] as const;
const REASONS: readonly Reason[] = ["expires-before-cessation", "already-cra", ...OTHER_KINDS];

/** The cells by their place in the layout. A row has been checked to have all of them. */
type StoredRow = readonly string[];

// A file has few distinct prices and contracts, so each is parsed once.
const number = rememberingTexts((cell) => (isDecimalText(cell) ? decimal(cell) : malformed()));
const amountIn = (cell = ""): Amount => Amount.parse(cell) ?? Amount.of(number(cell));
const futureIn = rememberingTexts((cell) => futureNamed(cell) ?? malformed());

export function monthsIn(folder: StoredFolder, terms: Terms): PricedMonth[] {
  return rowsOf(
    folder,
    "settlement-prices.csv",
    ([, name, , craPrice, , exactPrice, baxPrice]): PricedMonth => ({
      ...(pairings(terms).find(({ bax }) => bax.name === name) ?? malformed()),
      craPrice: number(craPrice),
      exactPrice: number(exactPrice),
      baxPrice: number(baxPrice),
      previousPrice: undefined,
    }),
  );
}

/** One member's book as it was read, without the lots. */
export const holdingsIn = (folder: StoredFolder): Holding[] =>
  rowsOf(folder, "positions-before.csv", rowReaders(malformed).holding);

/** One member's marks. */
export const marksIn = (folder: StoredFolder, months: readonly PricedMonth[]): Mark[] =>
  rowsOf(folder, "mark-to-market.csv", rowReaders(monthFinder(months)).mark);

const monthFinder = (months: readonly PricedMonth[]) =>
  rememberingTexts((cell) => months.find(({ bax }) => bax.name === cell) ?? malformed());

/** The results of one member at a time. Rows that are out of order come last, together, and then fail the controls. */
export function* resultsIn(folder: StoredFolder, months: readonly PricedMonth[]): Generator<Results> {
  const monthIn = monthFinder(months);
  const tables: StoredTable[] = [];
  const open = (name: CsvFile): StoredTable => tables[tables.push(new StoredTable(folder, name)) - 1] as StoredTable;
  try {
    const [before, notConverted, marks] = [
      open("positions-before.csv"),
      open("not-converted.csv"),
      open("mark-to-market.csv"),
    ];
    const [liquidations, openings] = [open("liquidation-trades.csv"), open("opening-trades.csv")];
    const [adjustments, after] = [open("cash-adjustments.csv"), open("positions-after.csv")];
    for (let isLast = false; !isLast; ) {
      const member = before.nextMember;
      isLast = member === undefined;
      const rows = rowReaders(monthIn);
      const holdings = before.take(member, rows.holding);
      const listed = notConverted.take(member, rows.notConverted);
      yield {
        before: withKinds(holdings, listed),
        notConverted: listed,
        marks: marks.take(member, rows.mark),
        liquidations: liquidations.take(member, rows.trade),
        openings: openings.take(member, rows.trade),
        adjustments: adjustments.take(member, rows.adjustment),
        after: after.take(member, rows.balance),
      };
    }
  } finally {
    for (const table of tables) table.close();
  }
}

const [NETTINGS, TRADE_SIDES] = [
  ["gross", "net"],
  ["BUY", "SELL"],
] as const;
const contractIn = rememberingTexts(
  (cell): Contract => futureNamed(cell) ?? { kind: "unknown", name: withoutGuard(cell) },
);

/** For one member. There is one object for each account, which takes its netting from its first row in positions-before.csv. */
function rowReaders(monthIn: (cell?: string) => PricedMonth) {
  const accounts = new Map<string, Account>();
  // An account's rows come together.
  let last: { cell: string; account: Account } | undefined;
  const accountIn = (member = "", cell = "", netting: Netting = "gross"): Account => {
    if (last?.cell !== cell)
      last = {
        cell,
        account: entryOf(accounts, cell, () => ({ member: withoutGuard(member), id: withoutGuard(cell), netting })),
      };
    return last.account;
  };
  const balance = ([member, account, contract, long, short]: StoredRow): Balance => ({
    account: accountIn(member, account),
    contract: contractIn(contract),
    long: count(long),
    short: count(short),
  });
  return {
    balance,
    holding: ([member, account, contract, long, short, netting]: StoredRow): Holding => ({
      account: accountIn(member, account, oneOf(NETTINGS, netting)),
      contract: contractIn(contract),
      long: count(long),
      short: count(short),
      pricedLots: NO_LOTS,
    }),
    notConverted: (cells: StoredRow): NotConverted => ({ ...balance(cells), reason: oneOf(REASONS, cells[5]) }),
    mark: ([, member, account, contract, side, quantity, previousPrice, , amount]: StoredRow): Mark => ({
      account: accountIn(member, account),
      month: monthIn(contract),
      side: oneOf(SIDES, side),
      quantity: count(quantity),
      previousPrice: number(previousPrice),
      amount: amountIn(amount),
    }),
    trade: ([, , member, account, contract, , side, , quantity, price]: StoredRow): Trade => ({
      account: accountIn(member, account),
      contract: futureIn(contract),
      side: oneOf(TRADE_SIDES, side),
      quantity: count(quantity),
      price: number(price),
    }),
    adjustment: ([, member, account, contract, , side, quantity, , , amount]: StoredRow): Adjustment => ({
      position: {
        account: accountIn(member, account),
        month: monthIn(contract),
        side: oneOf(SIDES, side),
        quantity: count(quantity),
      },
      amount: amountIn(amount),
    }),
  };
}

/** Restores the kind of each other contract, such as an option. Only its reason in not-converted.csv records that. */
function withKinds(holdings: Holding[], listed: readonly NotConverted[]): Holding[] {
  const others = new Map<string, Contract>();
  for (const { contract, reason } of listed) {
    const kind = OTHER_KINDS.find((other) => other === reason);
    if (kind && !isFuture(contract)) others.set(contract.name, { kind, name: contract.name });
  }
  return others.size === 0
    ? holdings
    : holdings.map((holding) => ({ ...holding, contract: others.get(holding.contract.name) ?? holding.contract }));
}
