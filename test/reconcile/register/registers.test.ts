import { describe, expect, test } from "vitest";
import { baxJson, read } from "../../support/cli.js";
import { CASH, reconciled, TRADES } from "../../support/reconciling.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXU24,4,0", "C,BAXU24,6,0"];
const sale = (account, quantity, price = "95.0736") => `${account},BAXU24,SELL,${quantity},${price}`;
const causes = async (lines, other, args = []) => {
  const files = other ? { other: other.join("\n") } : {};
  const { breaks, codes } = await reconciled(BOOK, lines, {
    files,
    args: [...(other ? ["--received", "other"] : []), ...args],
  });
  return breaks?.map(({ cause }) => cause) ?? codes;
};
const NEGATIVE = [TRADES, sale("A", -10), sale("B", -4), sale("C", -6)];
const POSITIVE = NEGATIVE.map((line) => line.replace(",-", ","));

// biome-ignore format: a table
test.each([
  ["a positive sale among negative ones reverses its twin", [...NEGATIVE, sale("A", -10, "95.07"), sale("A", 10, "95.07")], undefined, []],
  ["with no twin it is a sale", [TRADES, sale("A", -10), sale("B", -4), sale("C", 6)], undefined, []],
  ["a lone negative sale takes the other file's habit", [...POSITIVE, sale("A", 3)], [TRADES, sale("A", -3)], []],
  ["and is a sale if it has no twin", POSITIVE.slice(0, 3), [TRADES, sale("C", -6)], []],
  ["a lone positive sale reverses one of a negative file", [...NEGATIVE, sale("A", -3)], [TRADES, sale("A", 3)], []],
  ["cash with a negative quantity reverses its twin", [CASH, "A,BAXU24,LONG,10,-5.00", "A,BAXU24,LONG,-10,5.00", "A,BAXU24,LONG,10,-0.50", "B,BAXU24,LONG,4,-0.20", "C,BAXU24,LONG,6,-0.30"], undefined, []],
  ["and is refused if it has none", [CASH, "A,BAXU24,LONG,-10,-0.50"], undefined, ["quantity-negative-long"]],
  ["a Net line must be the difference of the totals", ["account,debit,credit", "A,,0.50", "B,,0.20", "C,,0.30", "Total,0.00,1.00", "Net,1.00,"], undefined, ["total-disagrees"]],
])("%s", async (_, lines, other, found) => expect(await causes(lines, other)).toEqual(found));

describe("a cancelled row below an equal one", () => {
  const register = (id) => [
    `${TRADES},Trade No,Status`,
    ...POSITIVE.slice(1).map((line, at) => `${line},${at},OK`),
    `${sale("A", 10)},${id},Cancelled`,
  ];

  test("takes it back only by its trade id", async () => {
    expect([await causes(register(0)), await causes(register(9))]).toEqual([["missing"], []]);
  });

  test("does so under a profile that ignores the id", async () => {
    const columns = Object.fromEntries(
      [...TRADES.split(","), "Status"].map((header) => [header.toLowerCase(), header]),
    );
    const files = { "p.json": JSON.stringify({ files: [{ match: "r", columns, ignore: ["Trade No"] }] }) };
    expect((await reconciled(BOOK, register(0), { files, args: ["--profile", "p.json"] })).breaks).toMatchObject([
      { cause: "missing" },
    ]);
  });
});

describe("corrections", () => {
  const written = async (lines) => {
    const { rowsForReview } = await reconciled(BOOK.slice(0, 1), lines, { args: ["--out", "out"] });
    const entries = ["trades", "cash"].flatMap(
      (name) => read(`out/corrections/${name}.csv`).match(/REVERSE|BOOK/g) ?? [],
    );
    return [entries.join(), rowsForReview];
  };

  // biome-ignore format: a table
  test.each([
    ["a plain amount with the wrong sign", ["account,amount", "A,0.50"], ["REVERSE,BOOK", 0]],
    ["a plain amount that nothing explains", ["account,amount", "A,812.00"], ["", 1]],
    ["the same under a header for cash adjustments", ["account,cash_adjustment", "A,812.00"], ["REVERSE,BOOK", 0]],
    ["a plain amount that came twice", ["account,amount", "A,-0.50", "A,-0.50"], ["REVERSE", 0]],
    ["an extra trade at a market price", [TRADES, sale("A", 10), "Z,BAXZ24,BUY,3,95.21"], ["", 1]],
    ["an extra trade at the conversion price", [TRADES, sale("A", 10), "Z,BAXZ24,BUY,3,95.2436"], ["REVERSE", 0]],
    ["an extra trade against the conversion account", [`${TRADES},Contra`, `${sale("A", 10)},0961F`, "Z,BAXZ24,BUY,3,95.21,0961F"], ["REVERSE", 0]],
  ])("for %s", async (_, lines, outcome) => expect(await written(lines)).toEqual(outcome));

  test("list a row for review with its source, in a folder that verifies", async () => {
    await written(["account,amount", "A,-0.50", "A,12500.00"]);
    expect(read("out/review/rows.csv").split("\n")[1]).toBe("cash-adjustment,,1,A,,,,,12500.00,r:3");
    expect((await baxJson("verify", "out")).exit).toBe(0);
  });
});
