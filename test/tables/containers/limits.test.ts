// Each limit is refused by the built command on a small heap. How quickly is the benchmark's to show.
import fs from "node:fs";
import { expect, test } from "vitest";
import { built, HEADER, PRICES, workspace } from "../../support/cli.js";
import { unpackingPast, workbook } from "../../support/workbooks.js";

function refusal(content, prepare = () => {}) {
  workspace({ book: content, prices: PRICES });
  prepare();
  const { status, stdout } = built(["dry-run", "--positions", "book", "--prices", "prices", "--out", "out", "--json"], {
    node: ["--max-old-space-size=768"],
  });
  expect([status, fs.existsSync("out")]).toEqual([2, false]);
  return JSON.parse(stdout);
}

test.each([
  ["2,000,000 a run", () => HEADER + "\n1,A,BAXU24,1,0".repeat(2_000_001)],
  ["2,000,000 a run", () => HEADER + "\n".repeat(9_000_000)],
  ["columns than the limit of 1,000", () => `${HEADER}${",x".repeat(996)}\n`],
  ["1 MiB for a line or a cell", () => `${HEADER}\n1,${"A".repeat(50_000_000)},BAXU24,1,0\n`],
  ["128 characters", () => `${HEADER}\n1,${"A".repeat(129)},BAXU24,1,0\n`],
  [
    "members than the limit of 1,000",
    () => HEADER + Array.from({ length: 1001 }, (_, member) => `\n${member},A,BAXU24,1,0`).join(""),
  ],
  ["9,999,999 contracts", () => `${HEADER}\n1,A,BAXU24,10000000,0\n`],
  ["workbook is over the limit of 256 MiB", () => unpackingPast(256 * 2 ** 20)],
  ["8,000,000 strings", () => workbook({ Book: [] }, { strings: "<si/>".repeat(8_000_001) })],
])("the refusal names the limit: %s", (limit, content) => {
  expect(refusal(content()).problems.map(({ message }) => message)).toEqual([expect.stringContaining(limit)]);
});

test("a file over 256 MiB is refused", () => {
  expect(refusal(HEADER, () => fs.truncateSync("book", 256 * 2 ** 20 + 1)).problems).toMatchObject([
    { code: "file-too-large" },
  ]);
});

test("a million bad rows are counted, not kept", () => {
  const { problems, omittedProblems } = refusal(HEADER + "\n1,A,BAXU24,x,0".repeat(1_000_000));
  expect([problems.length, omittedProblems]).toEqual([20, { "number-invalid": 999_980 }]);
});
