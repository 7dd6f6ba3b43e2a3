import fc from "fast-check";
import { expect, test } from "vitest";
import { ReceiptDraft } from "../../src/tables/receipt.js";
import { bax, baxJson, convert, HEADER, INPUTS, MARKET, read, workspace } from "../support/cli.js";
import { dialect, row, tableOf, written } from "../support/dialects.js";
import { book } from "../support/reading.js";
import { seeded } from "../support/seeds.js";

const WORDS = [
  "Total",
  "Subtotal",
  "Sous-total",
  "All",
  "Lot",
  "Summary",
  "EOD",
  "Cancelled",
  "NULL",
  "",
  "T",
  "EOF",
  "Account",
  "Date",
  "17",
  "T1001",
  "4 rows",
];
const extraRow = fc
  .tuple(
    row,
    fc.constantFrom("0101", "0101", "0215"),
    fc.constantFrom("keep", "keep", "drop"),
    fc.array(fc.constantFrom(...WORDS), { minLength: 3, maxLength: 3 }),
  )
  .map(([each, member, filter, words]) => ({ ...each, member, extra: [filter, ...words] }));

test("for any book, dialect and extra columns, the receipt adds up and every contract is used or listed as set aside", async () => {
  workspace();
  await fc.assert(
    fc.asyncProperty(
      fc.array(extraRow, { minLength: 1, maxLength: 12 }),
      dialect,
      fc.boolean(),
      async (others, style, hasCount) => {
        const rows = [{ ...others[0], member: "0101", extra: ["keep", "", "", ""] }, ...others];
        const table = [
          ...tableOf(rows, style, ["Filter", "Fill", "Remark", "Level"]),
          ...(hasCount ? [[`(${rows.length} rows)`]] : []),
        ];
        const lines = table.flatMap((cells, index) =>
          cells.includes("keep") || cells.includes("drop") ? [index + 1] : [],
        );
        // A blank row between a CR and an LF would be no row at all.
        const content = written(table, { ...style, lineEnds: style.lineEnds.slice(0, 1) });
        const { errors, value, receipts } = await book(content, {
          member: "0101",
          where: [{ header: "Filter", value: "keep" }],
        });
        const [{ rows: counted, rowsUsed, setAside }] = receipts;

        const reasonAt = (line) =>
          setAside.find((each) => each.lines.some(([from, to]) => line >= from && line <= to))?.reason;
        const fateOf = ({ member, extra }) =>
          extra[0] === "drop" ? "filtered-out" : member === "0101" ? undefined : "other-member";
        const used = rows.filter((each) => !fateOf(each));
        const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
        expect(errors).toEqual([]);
        expect([counted, rowsUsed + sum(setAside.map((each) => each.rows)), rowsUsed]).toEqual([
          table.length,
          table.length,
          used.length,
        ]);
        expect(lines.map(reasonAt)).toEqual(rows.map(fateOf));
        expect([sum(value.map(({ long }) => long)), sum(value.map(({ short }) => short))]).toEqual(
          [1, -1].map((sign) => sum(used.map(({ q }) => Math.max(sign * q, 0)))),
        );
      },
    ),
    seeded(60),
  );
});

test("a row with no fate is a broken invariant", () => {
  const draft = new ReceiptDraft({ role: "positions", file: "book.csv", columns: [] });
  draft.countIn(2);
  draft.record("used", 1);
  draft.reachEnd();
  expect(() => draft.finish()).toThrow("book.csv has 2 rows, and 1 are accounted for");
});

test("the receipt is in the terminal, the pages, the manifest and the JSON", async () => {
  const positions = `Book\n${HEADER},Trader\n0101,A,BAXU24,5,0,North\n0215,B,BAXU24,0,2,South\n0215,C,BAXU24,0,3,South\nTotal,,,5,5,\n`;
  const { reading } = await convert({ positions });
  expect(reading).toMatchObject([
    {
      file: "positions.csv",
      encoding: "utf-8",
      headerLine: 2,
      rows: 6,
      rowsUsed: 3,
      setAside: [{ reason: "header" }, { reason: "title", lines: [[1, 1]] }, { reason: "total", rows: 1 }],
    },
    { file: "prices.csv", rows: 4, rowsUsed: 3 },
  ]);
  expect(reading[0].columns.at(-1)).toEqual({ header: "Trader", field: null, use: "ignored" });
  expect(JSON.parse(read("out/manifest.json")).reading).toEqual(reading);
  expect(read("out/report.fr.html")).toMatch(/Ce qui a été lu.*Ligne de total.*Trader/s);
  expect((await bax("dry-run", INPUTS)).stdout).toContain(
    "positions.csv: 3 of 6 rows used. Set aside: header (1), title (1), total row (1). Columns ignored: Trader.",
  );
  // A member is told of its own rows alone.
  expect(JSON.parse(read("out/members/0101/manifest.json")).reading[0]).toMatchObject({
    rows: 1,
    rowsUsed: 1,
    setAside: [],
  });
});

test("only the prices of the day, and the BAX of the day before, count as used", async () => {
  const lines = read(MARKET[3]).trim().split("\n");
  const used = lines.filter((line) => /^2024-04-26,(BAX|CRA)(?!M24)|^2024-04-25,BAX(?!M24)/.test(line));
  expect((await baxJson("dry-run", MARKET)).reading[1]).toMatchObject({ rows: lines.length, rowsUsed: used.length });
});
