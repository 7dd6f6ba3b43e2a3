// The built library and its types, as a program and its compiler see them.
import { execFileSync } from "node:child_process";
import { beforeEach, expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { put } from "../support/cli.js";
import { EXAMPLE, installAlone, programOfJson, typeErrors } from "../support/library.js";
import { blocksOf, sampleWorkspace } from "../support/transcripts.js";

beforeEach(() => {
  sampleWorkspace();
  installAlone();
});

const calling = (input) => `import { ConversionError, convert, type TradeRow } from "bax-cra";
const { liquidations, marks } = convert(${JSON.stringify(input)});
export const trade: TradeRow | undefined = liquidations[0];
export const amounts: string[] = marks.map(({ markToMarket }) => markToMarket);
export const codesOf = (error: ConversionError): string[] => error.problems.map(({ code }) => code);`;

test("the example compiles", () => expect(typeErrors(calling(EXAMPLE))).toBe(""));

test("a price that is a number does not compile, in any place", () => {
  const positions = [{ ...EXAMPLE.positions[0], previousPrice: 98 }];
  const input = { positions, craPrices: { CRAU24: 96.575 }, previousPrices: { BAXU24: 98 }, terms: { spread: 0.3 } };
  expect(typeErrors(calling(input)).match(/Type 'number' is not assignable to type 'string'/g)).toHaveLength(4);
});

const MARKET = "--positions input/positions.csv --prices input/prices.csv";
const MEMBER = "--positions input/member/book.csv --prices input/prices.csv --member 0478";
const COMMAND_LINES = [
  `convert ${MARKET} --open-interest input/open-interest.csv --reporting-threshold 300 --out live`,
  `dry-run ${MARKET} --whole-market --fee 0.25 --out with-fee`,
  "dry-run --positions nowhere.csv --prices input/prices.csv",
  `reconcile ${MEMBER} --received input/member/monday --out monday`,
  `reconcile ${MEMBER} --received live/members/0478 --account-statements --out agreed`,
  "verify live",
  "compare live with-fee --out amendment",
  "compare monday agreed",
  "verify amendment",
  `dry-run ${MEMBER} --fee 1 --out replies/agrees`,
  "dry-run --positions input/member/book.csv --prices input/prices.csv --member 9999 --out replies/differs",
  "roll-call live replies monday",
  "pack live --out archives",
  "inspect input/member/book.csv input/prices.csv",
  "explain BAXU24 --cra-price 96.575 --previous-price 98",
  "check-risk-file input/risk/2024-04-26.pa2",
  "terms",
];

test("what each command prints under --json has the type that is shipped for it", async () => {
  expect(new Set(COMMAND_LINES.map((line) => line.split(" ")[0]))).toEqual(new Set(COMMANDS.map(({ name }) => name)));
  const program = await programOfJson(COMMAND_LINES);
  expect(program.match(/"code": "(usage|option-\w+|file-missing)"/g)).toEqual(['"code": "file-missing"']);
  expect(typeErrors(program)).toBe("");
  expect(typeErrors(program.replace('"long": ', '"lung": '))).toContain("lung");
});

test("the manual's example prints what it says", () => {
  const [example] = blocksOf("docs/reference/library.md", "js");
  put({ "example.mjs": example });
  const [, printed] = /\/\/ (.*)/.exec(example);
  expect(execFileSync(process.execPath, ["example.mjs"], { encoding: "utf8" })).toBe(`${printed}\n`);
});
