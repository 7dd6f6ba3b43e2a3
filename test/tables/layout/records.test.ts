import { describe, expect, test } from "vitest";
import { baxJson, dryRun, INPUTS, PRICES, read, workspace } from "../../support/cli.js";
import { lines } from "../../support/layouts.js";

const RECORDS = {
  header: "none",
  columnStarts: [1, 2, 6, 11, 17],
  columns: { member: "#2", account: "#3", contract: "#4", quantity: "#5" },
  where: { "#1": "D" },
};
const under = (entry, positions, ...args) =>
  dryRun({
    positions,
    files: { "p.json": JSON.stringify({ files: [{ match: "positions.csv", ...entry }] }) },
    args: ["--profile", "p.json", ...args],
  });
const held = (run) =>
  run.exit === 0 ? run.rows("positions-before").map((row) => row.split(",").slice(1, 5).join()) : run.codes;

const [A, B] = ["D0655HOUSEBAXU240000012", "D0655N-10 BAXZ24000000N"];
const BOTH = ["HOUSE,BAXU24,12,0", "N-10,BAXZ24,0,5"];

describe("records of fixed width", () => {
  test.each([
    ["a header record and a count", ["H20240426", A, B, "T000002"], BOTH],
    [
      "other types of record among them, which the count leaves out",
      ["H", "A0655HOUSE1", A, "A0655N-10 2", B, "T000002"],
      BOTH,
    ],
    ["a trailer whose count touches its total", [A, B, "T000002000000017"], BOTH],
    ["a header record as long as the others", ["H0655POSNS20240426000001", A, B], BOTH],
    ["a single record", [B], [BOTH[1]]],
    ["a comma and a quotation mark in a field", ['D0655A,"B"BAXU240000012'], ['"A,""B""",BAXU24,12']],
    ["a count that shows a lost record", ["H20240426", A, "T000002"], ["row-count-disagrees"]],
    [
      "a header record, which does not make up for a lost one",
      ["H0655POSNS20240426000001", A, "T000002"],
      ["row-count-disagrees"],
    ],
    [
      "a record broken in two, whose start could pass for a total of nothing",
      [A, "D0655HOUSEBAX", "U250000007", "D0655HOUSEBAXH25000001K"],
      ["record-length"],
    ],
    ["a figure cut short", [A, B.slice(0, -2)], ["record-length"]],
    ["a character too many", [A, A.replace("0012", "00112"), B], ["record-length"]],
  ])("%s", async (_, records, expected) => {
    const run = await under({ ...RECORDS, overpunch: true }, lines(records));
    expect(held(run)).toEqual(expected);
    if (run.exit === 0) expect(run.openPoints.map(({ code }) => code)).not.toContain("layout-unconfirmed");
  });

  test("a record of another type that holds contracts keeps a point open, even above the first", async () => {
    const run = await under({ ...RECORDS, overpunch: true }, lines(A.replace("D", "X"), B));
    expect([held(run), run.openPoints.map(({ code }) => code)]).toEqual([
      [BOTH[1]],
      expect.arrayContaining(["rows-left-out"]),
    ]);
  });

  test("lines that lose their last spaces may differ in length", async () => {
    const entry = { ...RECORDS, columnStarts: [1, 2, 6, 11, 17, 24], ignore: ["#6"], overpunch: true };
    expect(held(await under(entry, lines(`${A}JEAN TREMBLAY`, B)))).toEqual(BOTH);
  });

  test("a file that stops between the long and the short is refused", async () => {
    const columns = { ...RECORDS.columns, quantity: "", long: "#5", short: "#6" };
    const entry = { ...RECORDS, columnStarts: [1, 2, 6, 11, 17, 24], columns };
    expect(held(await under(entry, `${A}0000000\n${A.replace("U24", "Z24")}`))).toEqual(["record-length"]);
  });

  test("a product's code, which names no contract, is cut like any other field", async () => {
    const columns = { ...RECORDS.columns, contract: "", product: "#4", month: "#5", quantity: "#6" };
    const entry = { ...RECORDS, columnStarts: [1, 2, 6, 11, 13, 19], columns, values: { product: { BA: "BAX" } } };
    expect(held(await under(entry, lines("D0655HOUSEBA20240900012")))).toEqual([BOTH[0]]);
  });

  test.each(["en", "fr"])(
    "with no profile they are called that, and the draft is ready for the cuts, in %s",
    async (language) => {
      workspace({ "positions.csv": lines("H20240426", A, B), "prices.csv": PRICES });
      const { codes, problems } = await baxJson("dry-run", INPUTS, "--lang", language, "--save-profile", "p.json");
      expect(codes).toEqual(["column-missing"]);
      for (const key of ["23", "columnStarts", "impliedDecimals", "overpunch"])
        expect(problems[0].message).toContain(key);
      expect(JSON.parse(read("p.json")).files).toMatchObject([
        { match: "positions.csv", header: "none", columnStarts: [1] },
      ]);
    },
  );
});

describe("coded figures, in any table", () => {
  const book = (...cells) =>
    lines(
      "member;account;contract;quantity",
      cells.map((cell, at) => `1;A${at};BAXU24;${cell}`),
    );
  const nets = (run) => held(run).map((row) => (run.exit === 0 ? row.split(",")[2] - row.split(",")[3] : row));

  test("each of the twenty last characters gives its digit and its sign", async () => {
    const sizes = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19];
    for (const [characters, sign] of [
      ["{ABCDEFGHI", 1],
      ["}JKLMNOPQR", -1],
    ]) {
      const run = await under({ overpunch: true }, book(...[...characters].map((last) => `001${last}`)));
      expect(nets(run)).toEqual(sizes.map((size) => size * sign));
    }
  });

  test.each([
    [{ quantity: 2 }, ["1200", "-500", "000700-", "000800+", "(300)", "1 000"], [12, -5, -7, 8, -3, 10]],
    [{ quantity: 0 }, ["12"], [12]],
    [{ quantity: 2 }, ["1250"], ["quantity-fraction"]],
    [{ quantity: 3 }, ["1250"], ["quantity-fraction"]],
    [{ quantity: 2 }, ["12.00"], ["decimal-mark-unexpected"]],
    [{ quantity: 2 }, ["1,200"], ["decimal-mark-unexpected"]],
    [{ quantity: 2 }, ["$1200"], ["quantity-is-money"]],
    [{ quantity: 2 }, ["120}"], ["number-invalid"]],
    [{ long: 2 }, ["1200"], ["profile-decimals-unused"]],
    [{ account: 2 }, ["1200"], ["profile-decimals-unused"]],
    [{ quantity: -1 }, ["1200"], ["profile-invalid"]],
    [{ qty: 2 }, ["1200"], ["profile-invalid"]],
  ])("%j on %j", async (impliedDecimals, cells, expected) =>
    expect(nets(await under({ impliedDecimals }, book(...cells)))).toEqual(expected),
  );

  test.each([
    ["a total row", "Total;;;1700", [12, 5]],
    ["a wrong total row", "Total;;;1800", ["total-disagrees"]],
    ["a trailer's total", "TRL;2;1700", [12, 5]],
  ])("%s has the same implied decimals", async (_, last, expected) =>
    expect(nets(await under({ impliedDecimals: { quantity: 2 } }, `${book("1200", "500")}${last}\n`))).toEqual(
      expected,
    ),
  );

  test("an overpunched figure without the key is refused, and the message names the key", async () => {
    const { problems } = await dryRun({ positions: book("0012N") });
    expect(problems).toMatchObject([{ code: "number-invalid", message: expect.stringContaining('"overpunch": true') }]);
  });

  test("an amount in cents keeps its DR or CR", async () => {
    const entry = { for: "received", impliedDecimals: { cash_adjustment: 2 } };
    const cash = lines("account,contract,cash_adjustment", "FIRM,BAXU24,0000050 CR");
    workspace({
      "positions.csv": lines("member,account,contract,quantity", "1,FIRM,BAXU24,10"),
      "prices.csv": PRICES,
      "cash.csv": cash,
      "p.json": JSON.stringify({ files: [entry] }),
    });
    expect(await baxJson("reconcile", INPUTS, "--received", "cash.csv", "--profile", "p.json")).toMatchObject({
      exit: 0,
      compared: [{ received: { amount: "-0.50" } }],
    });
  });
});
