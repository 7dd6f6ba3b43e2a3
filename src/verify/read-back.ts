// A folder's CSV files back into the results that they were written from. Nothing but our own layouts is accepted.

import type { Position, PricedMonth, Results, Trade } from "../convert/results.js";
import { entryOf } from "../domain/collections.js";
import { type Contract, futureNamed } from "../domain/contracts.js";
import { withoutGuard } from "../domain/formula-guard.js";
import type { Progress } from "../domain/host.js";
import { memoize } from "../domain/memo.js";
import { decimal, isDecimalText } from "../domain/money.js";
import { type Account, NO_LOTS, SIDES } from "../domain/positions.js";
import { Refusal } from "../domain/problems/problem.js";
import { pairings, type Terms } from "../domain/terms.js";
import type { Reason } from "../exchange/eligibility.js";
import { csvBatches } from "../read/bytes/csv.js";
import { type CsvFile, HEADERS } from "../write/layouts.js";
import type { StoredFolder } from "./stored-folder.js";
import { storedBytes } from "./stored-folder.js";

function malformed(): never {
  throw new Refusal("verify-malformed", {});
}

const oneOf = <Word extends string>(words: readonly Word[], cell: string): Word =>
  words.find((word) => word === cell) ?? malformed();
const count = (cell: string): number => (/^\d{1,15}$/.test(cell) ? Number(cell) : malformed());

const OTHER_KINDS = ["option", "cdor-swap-future", "other-product", "unknown"] as const;
const REASONS: readonly Reason[] = ["expires-before-cessation", "already-cra", ...OTHER_KINDS];

/** Gives a row's cell by its column's name. */
type Cell = (column: string) => string;

export async function readBack(
  folder: StoredFolder,
  terms: Terms,
  progress: Progress,
): Promise<{ results: Results; months: PricedMonth[] }> {
  let rowsRead = 0;
  async function rowsOf<Row>(name: CsvFile, read: (cell: Cell) => Row): Promise<Row[]> {
    const file = folder.nameOf(name);
    const columns = new Map(HEADERS[name].split(",").map((column, index) => [column, index]));
    const rows: Row[] = [];
    let row = { line: 1, cells: [] as readonly string[] };
    const cell: Cell = (column) => row.cells[columns.get(column) ?? -1] ?? malformed();
    try {
      for (const batch of csvBatches(storedBytes(folder, name), ",")) {
        for (row of batch) {
          if (row.line > 1) rows.push(row.cells.length === columns.size ? read(cell) : malformed());
          else if (row.cells.join() !== HEADERS[name]) malformed();
        }
        rowsRead += batch.length;
        await progress("verifying", rowsRead);
      }
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal("verify-malformed", {}, { file, line: error.place.line ?? row.line })
        : error;
    }
    return rows;
  }

  const number = memoize((cell: string) => (isDecimalText(cell) ? decimal(cell) : malformed()));
  const futureIn = memoize((cell: string) => futureNamed(cell) ?? malformed());
  const accountIn = accountFinder();
  const others = new Map<string, Contract>();
  const contractIn = memoize(
    (cell: string): Contract => futureNamed(cell) ?? others.get(cell) ?? { kind: "unknown", name: withoutGuard(cell) },
  );
  const balanceIn = (cell: Cell) => ({
    account: accountIn(cell),
    contract: contractIn(cell("contract")),
    long: count(cell("long")),
    short: count(cell("short")),
  });

  // What a contract other than BAX or CRA is stands only in its reason, so that file is looked through first.
  await rowsOf("not-converted.csv", (cell) => {
    const kind = OTHER_KINDS.find((other) => other === cell("reason"));
    if (kind) others.set(cell("contract"), { kind, name: withoutGuard(cell("contract")) });
  });
  const months = await rowsOf(
    "settlement-prices.csv",
    (cell): PricedMonth => ({
      ...(pairings(terms).find(({ bax }) => bax.name === cell("bax_contract")) ?? malformed()),
      craPrice: number(cell("cra_price")),
      exactPrice: number(cell("exact_price")),
      baxPrice: number(cell("bax_price")),
      previousPrice: undefined,
    }),
  );
  const monthIn = memoize((cell: string) => months.find(({ bax }) => bax.name === cell) ?? malformed());
  const positionIn = (cell: Cell): Position => ({
    account: accountIn(cell),
    month: monthIn(cell("contract")),
    side: oneOf(SIDES, cell("side")),
    quantity: count(cell("quantity")),
  });
  const tradeIn = (cell: Cell): Trade => ({
    account: accountIn(cell),
    contract: futureIn(cell("contract")),
    side: oneOf(["BUY", "SELL"], cell("side")),
    quantity: count(cell("quantity")),
    price: number(cell("price")),
  });

  const results: Results = {
    before: await rowsOf("positions-before.csv", (cell) => {
      accountIn(cell, oneOf(["gross", "net"], cell("netting")));
      const { account, contract, long, short } = balanceIn(cell);
      return { account, contract, long, short, pricedLots: NO_LOTS };
    }),
    notConverted: await rowsOf("not-converted.csv", (cell) => ({
      ...balanceIn(cell),
      reason: oneOf(REASONS, cell("reason")),
    })),
    marks: await rowsOf("mark-to-market.csv", (cell) => {
      const { account, month, side, quantity } = positionIn(cell);
      return {
        account,
        month,
        side,
        quantity,
        previousPrice: number(cell("previous_price")),
        amount: number(cell("mark_to_market")),
      };
    }),
    liquidations: await rowsOf("liquidation-trades.csv", tradeIn),
    openings: await rowsOf("opening-trades.csv", tradeIn),
    adjustments: await rowsOf("cash-adjustments.csv", (cell) => ({
      position: positionIn(cell),
      amount: number(cell("cash_adjustment")),
    })),
    after: await rowsOf("positions-after.csv", balanceIn),
  };
  return { results, months };
}

/** One object for each account, which takes its netting from its first row in positions-before.csv. */
function accountFinder(): (cell: Cell, netting?: Account["netting"]) => Account {
  const members = new Map<string, Map<string, Account>>();
  let last: Account | undefined;
  return (cell, netting = "gross") => {
    const [member, id] = [withoutGuard(cell("member")), withoutGuard(cell("account"))];
    if (last?.member !== member || last.id !== id)
      last = entryOf(
        entryOf(members, member, () => new Map()),
        id,
        () => ({ member, id, netting }),
      );
    return last as Account;
  };
}
