import { join } from "node:path";
import { expect, test } from "vitest";
import { bax, HEADER, INPUTS, ROOT, read, records, workspace } from "../support/cli.js";
import { exists, isOfRulebook, linksOf, pagesNamedIn, pathsInArchitecture, testPages } from "../support/manual.js";
import { MANUAL_FILES, PAGES, transcriptOf } from "../support/transcripts.js";

testPages(PAGES.filter((page) => !isOfRulebook(page)));

test("every page and picture of the manual is linked from another page", () => {
  const linked = PAGES.flatMap((page) =>
    linksOf(page)
      .map(({ path }) => path)
      .filter((path) => path !== page),
  );
  expect(MANUAL_FILES.filter((path) => !linked.includes(path))).toEqual([]);
});

test("every page that a message or a comment names is there", () => {
  expect(pagesNamedIn("src").filter((page) => !exists(page))).toEqual([]);
});

test("every path that the architecture names is there, under src/ or the project's folder", () => {
  const named = pathsInArchitecture().filter((path) => !isOfRulebook(path));
  expect(named).toContain("conversion/pipeline.ts");
  expect(named.filter((path) => !exists(`src/${path}`) && !exists(path))).toEqual([]);
});

test("the runbook runs under the profile that it saves, and git ignores the keys that it makes", () => {
  const commands = transcriptOf("docs/operator/runbook.md")
    .map(([command]) => command)
    .join("\n");
  expect(new Set(commands.match(/(?<=--profile )\S+/g))).toEqual(new Set(commands.match(/(?<=--save-profile )\S+/g)));
  expect(read(join(ROOT, ".gitignore")).split("\n")).toContain("*.pem");
});

test("the README's example shows the rows that the command writes", async () => {
  const positions = `${HEADER}\n0101,FIRM,BAXU24,1,0\n`;
  workspace({ "positions.csv": positions, "prices.csv": "contract,settlement_price\nCRAU24,96.575\n" });
  await bax("dry-run", INPUTS, "--out", "out");
  const rows = [...read(join(ROOT, "README.md")).matchAll(/^\| \*\*Out:\*\* `(.*?)`.*? \| (.*) \|$/gm)];
  expect(rows).toHaveLength(3);
  for (const [, file, shown] of rows) {
    const [{ contract, side, quantity, price, direction, cash_adjustment: cash }] = records(`out/${file}`);
    const cells = [contract, side, quantity, price, cash && `${direction} $${cash.replace("-", "")}`];
    expect(
      shown
        .split("|")
        .map((cell) => cell.trim())
        .filter(Boolean),
    ).toEqual(cells.filter(Boolean));
  }
});
