// What the pages say. How they look and behave is checked in a real browser, in test/browser.
import fs from "node:fs";
import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { html } from "../../../src/shared/drawing/html.js";
import { bax, cases, dryRun, HEADER, MARKET, read, records, workspace } from "../../support/cli.js";

const textOf = (path) =>
  read(path)
    .replace(/<style>.*?<\/style>/gs, "")
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");

test("the html tag escapes every value that is not itself markup", () => {
  expect(html`<p title="${`"'`}">${["<b>&", html`<i>${1}</i>`, false, undefined]}</p>`.source).toBe(
    '<p title="&quot;&#39;">&lt;b&gt;&amp;<i>1</i></p>',
  );
});

test("a statement opens with the cash in words, and keeps the mark and the fee apart", async () => {
  workspace();
  await bax("convert", MARKET, "--out", "out", "--fee", "0.25");
  expect(textOf("out/members/0215/statement.en.html")).toMatch(
    /Français INCOMPLETE\..* Member 0215 receives a cash adjustment of \$2,871.75 from CDCC\..* Apart from the cash adjustment .*\$1,257,440.00 credited by the daily run .*Fee \$17,368.25 to pay/,
  );
  expect(textOf("out/members/0101/statement.fr.html")).toContain(
    "Le membre 0101 verse à la CDCC un rajustement en espèces de 424,90 $.",
  );
  expect(textOf("out/members/0101/statement.en.html")).toContain(
    "−(95.24362 − 95.2436) × 2,500 × (-12,184) 609.20 pays",
  );
  expect(textOf("out/members/0342/statement.en.html")).toMatch(/Reason FIRM CGBM24 40 0 Another product What was read/);
  expect(textOf("out/report.en.html")).not.toMatch(/DRY RUN|CHANGED TERMS/);
});

test("a dry run and changed terms are marked on every page, and in its title", async () => {
  await dryRun({ files: { "terms.json": '{"spread":"0.3"}' }, args: ["--terms", "terms.json"] });
  for (const page of ["report", "members/0101/statement"]) {
    expect(read(`out/${page}.en.html`)).toMatch(
      /<title>DRY RUN · CHANGED TERMS.*<strong>DRY RUN.*<strong>CHANGED TERMS/s,
    );
    expect(read(`out/${page}.fr.html`)).toMatch(/<title>SIMULATION · MODALITÉS MODIFIÉES/);
  }
});

test("a long table stops at a stated length and points to the CSV file", async () => {
  await dryRun({
    positions: HEADER + Array.from({ length: 51 }, (_, index) => `\n1,A${1000 + index},BAXU24,1,0`).join(""),
  });
  const text = textOf("out/members/1/statement.en.html");
  expect(text).toContain("The first 50 rows of 51 are shown. All of them are in cash-adjustments.csv");
  expect([text.includes("A1049 BAXU24"), text.includes("A1050 BAXU24")]).toEqual([true, false]);
});

test("a run with nothing to convert and no usable price says so", async () => {
  await dryRun({ positions: `${HEADER}\n1,A,BAXM24,1,0`, prices: "contract,settle\nCGBM24,118" });
  expect(textOf("out/report.en.html")).toContain("There is nothing to convert.");
  expect(textOf("out/members/1/statement.en.html")).toContain("Member 1 has no cash adjustment to pay or receive.");
});

describe("statement.xlsx", () => {
  test("has ids as text and amounts as numbers with their exact digits", async () => {
    workspace();
    await bax("convert", MARKET, "--out", "out", "--xlsx");
    const [summary, adjustments] = await readWorkbook("out/members/0478/statement.xlsx", {
      parseNumber: (digits) => ({ digits }),
    });
    const expected = records(cases("market/expected/cash-adjustments.csv")).filter(({ member }) => member === "0478");
    expect(adjustments.data.slice(1).map((row) => [row[0], row[1], row[4], row[5], row[7]])).toEqual(
      expected.map((row) => [
        row.member,
        row.account,
        { digits: row.quantity },
        { digits: row.exact_price },
        { digits: row.cash_adjustment },
      ]),
    );
    expect(summary.data).toContainEqual([
      "Cash adjustment / Rajustement en espèces",
      { digits: "1027.50" },
      "pays / verse",
    ]);
  });

  test("holds no formula, whatever an id looks like, and marks a dry run", async () => {
    await dryRun({ positions: `${HEADER}\n1,=1+<b>&,BAXU24,1,0`, args: ["--xlsx"] });
    const path = "out/members/1/statement.xlsx";
    const [summary, adjustments] = await readWorkbook(path);
    expect([summary.data[0][0], adjustments.data[1][1]]).toEqual(["DRY RUN", "=1+<b>&"]);
    expect(Buffer.concat(Object.values(unzipSync(fs.readFileSync(path)))).toString()).not.toMatch(/<f[ >]/);
  });
});
