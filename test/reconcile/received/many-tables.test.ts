// A statement with tables for each account is read in work that grows with its length, and no faster.
import { expect, test } from "vitest";
import { TableStarts } from "../../../src/tables/rows/table-starts.js";
import { reconciled, TRADES } from "../../support/reconciling.js";

const trades = (id) => [`${id},BAXU24,SELL,20,95.0736`, `${id},CRAU24,BUY,20,95.395`];
const withoutAccount = (line) => line.replace(/^\w+,/, "");

/** The lines of one account, which is long 20 BAXU24 and so receives 1.00. */
const SECTIONS = {
  "under captions": (id) => ["Trades", TRADES, ...trades(id), "", "Cash", "account,amount", `${id},-1.00`, ""],
  "with trailers": (id) => [TRADES, ...trades(id), "TRAILER,2,40", "account,amount", `${id},-1.00`, "1 row"],
  "under headings": (id) => [
    ...[`Account: ${id}`, ...[TRADES, ...trades(id)].map(withoutAccount), ""],
    ...[`Account: ${id}`, "contract,cash_adjustment", "BAXU24,-1.00", ""],
  ],
  "of cash alone": (id) => [`Cash of ${id}`, "account,amount", `${id},-1.00`, ""],
};

async function rowsLookedAt(accounts, section) {
  const ids = Array.from({ length: accounts }, (_, at) => `A${at}`);
  let rows = 0;
  const { startsTable } = TableStarts.prototype;
  TableStarts.prototype.startsTable = function (row) {
    if (this.schema.role === "received") rows++;
    return startsTable.call(this, row);
  };
  const book = ids.map((id) => `${id},BAXU24,20,0`);
  const result = await reconciled(book, ids.flatMap(section)).finally(() => {
    TableStarts.prototype.startsTable = startsTable;
  });
  expect(result).toMatchObject({ exit: 0, breaks: [] });
  expect(result.reading.at(-1).table).toBeGreaterThanOrEqual(accounts);
  return rows;
}

test.each(Object.entries(SECTIONS))("tables %s: each further account adds the same work", async (name, section) => {
  // A table's sample takes in some hundreds of rows below it, so the files must be longer than that.
  const least = name === "of cash alone" ? 210 : 110;
  const counts = [];
  for (const more of [0, 10, 20]) counts.push(await rowsLookedAt(least + more, section));
  expect(counts[1]).toBeGreaterThan(counts[0]);
  expect(counts[2] - counts[1]).toBe(counts[1] - counts[0]);
});

test("a lost row shows in the trailer of its own table, far down the file", async () => {
  const ids = Array.from({ length: 60 }, (_, at) => `A${at}`);
  const lines = ids
    .flatMap(SECTIONS["with trailers"])
    .map((line) => line.replace("A55,BAXU24,SELL,20", "A55,BAXU24,SELL,2"));
  const { problems } = await reconciled(
    ids.map((id) => `${id},BAXU24,20,0`),
    lines,
  );
  expect(problems).toMatchObject([{ code: "trailer-total-disagrees", line: 55 * 7 + 4 }]);
});
