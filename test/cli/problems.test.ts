// For every problem code, an input that produces it. docs/problems.md is made from what they print:
// after a change of wording, run this test with --update.
import fs from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { afterEach, expect, test, vi } from "vitest";
import { runCommandLine } from "../../src/cli/run.js";
import { WORDING } from "../../src/wording/languages.js";
import { bax, baxJson, HEADER, INPUTS, POSITIONS, PRICES, put, ROOT, workspace } from "../support/cli.js";
import { riskFile } from "../support/risk-files.mjs";
import { edit, rehash } from "../support/tamper.js";
import { placedAt, workbook } from "../support/workbooks.js";

afterEach(() => vi.restoreAllMocks());

const BALANCED = `${HEADER}\n0101,A,BAXU24,1,0\n0215,B,BAXU24,0,1\n`;
const DRY = ["dry-run", ...INPUTS];
const LIVE = ["convert", ...INPUTS, "--out", "out"];
const SHEET = [HEADER.split(","), ["1", "A", "BAXU24", "1", "0"]];
const FRIDAY = riskFile("20240426");

// Each example prepares the workspace and gives the command line.
const given =
  (files, args = DRY) =>
  () =>
    put(files) ?? args;
const file = (content, ...more) => given({ "positions.csv": content }, [...DRY, ...more]);
const rows = (...lines) => file(`${HEADER}\n${lines.join("\n")}\n`);
const columns = (header, ...lines) =>
  file(`member,account,${header}\n${lines.map((line) => `0101,A,${line}\n`).join("")}`);
const prices = (...lines) =>
  given({ "prices.csv": `date,contract,settle\n${lines.map((line) => `2024-04-${line}\n`).join("")}` });
const risk = (content) => given({ risk: content }, ["check-risk-file", "risk"]);
const received = (content, ...more) =>
  given({ sent: content }, ["reconcile", ...INPUTS, "--received", "sent", ...more]);
const afterRun =
  (change, args = ["verify", "out"]) =>
  async () => {
    await bax(DRY, "--out", "out");
    change();
    return args;
  };
const forged = (name, from, to) => afterRun(() => edit(`out/${name}`, from, to) ?? rehash("out"));
const failingWith = (error) => () => {
  vi.spyOn(fs, "mkdirSync").mockImplementation(() => {
    throw error;
  });
  return [...DRY, "--out", "out"];
};

const EXAMPLES = {
  "The command line": {
    usage: () => ["terms", "--colour"],
    "option-missing": () => LIVE.slice(0, -2),
    "option-repeated": () => [...LIVE, "--out", "again"],
    "option-empty": () => [...DRY, "--out"],
    "option-invalid": () => [...DRY, "--fee", "free"],
    "terms-invalid": given({ "terms.json": '{"spread":0.3}' }, ["terms", "--terms", "terms.json"]),
    "not-convertible": () => ["explain", "BAXM24", "--cra-price", "95"],
    "strict-warnings": file(`${HEADER}\n0101,A,BAXU24,1,1`, "--strict"),
  },
  Files: {
    "file-missing": () => [...DRY, "--positions", "none"],
    "file-is-folder": () => [...DRY, "--positions", "."],
    "file-unreadable": () => fs.symlinkSync("loop", "loop") ?? [...DRY, "--positions", "loop"],
    "file-empty": file(""),
    "file-twice": () => [...DRY, "--positions", "positions.csv"],
    "file-format": file("%PDF-1.7"),
    "file-too-large": () => fs.truncateSync("positions.csv", 2 ** 29) ?? DRY,
    "encoding-invalid": file(Buffer.from("efbbbfe9", "hex")),
    "encoding-guessed": file(iconv.encode(`${HEADER}\n0101,Société,BAXU24,1,0`, "windows-1252")),
    "workbook-damaged": file(workbook({ Book: SHEET }).subarray(0, 200)),
    "workbook-too-large": file(workbook({ Book: [[placedAt("ZZ1000000")]] })),
    "sheet-missing": file(workbook({ Book: SHEET }), "--sheet", "Friday"),
    "sheet-ignored": file(workbook({ Firm: SHEET, Clients: SHEET.slice(1) })),
    "sheet-ambiguous": file(workbook({ Thursday: SHEET, Friday: SHEET })),
  },
  Tables: {
    "quote-unclosed": rows('0101,"A,BAXU24,1,0'),
    "line-too-long": () => rows("x".repeat(2 ** 21))(),
    "too-many-rows": () => rows("x\n".repeat(2_200_000))(),
    "too-many-columns": file(HEADER + ",x".repeat(1000)),
    "column-missing": file("member,portefeuille,contract,quantity\n"),
    "column-twice": columns("contract,quantity,Qty", "BAXU24,1,2"),
    "column-not-found": () => [...DRY, "--column", "account=Portefeuille"],
    "column-ignored": columns("contract,quantity,Trade Price", "BAXU24,1,95.08"),
    "column-of-sides": columns("contract,quantity,Type", "BAXU24,1,short"),
    "column-of-directions": received("account,contract,amount,Way\nFIRM,BAXU24,0.50,credit"),
    "row-above-header": file(`0101,A,BAXZ24,1,0\n${POSITIONS}`),
    "title-date": given({ "prices.csv": `Prices of 25 April 2024\n${PRICES}` }),
    "row-width": prices("26,CRAU24,95,395"),
    "total-disagrees": rows("0101,A,BAXU24,5,0", "Total,,,7,0"),
    "total-or-holding": rows("0101,A,BAXU24,5,0", "0101,B,BAXU24,2,0", "0101,Total,BAXU24,7,0"),
  },
  Cells: {
    "cell-empty": rows("0101,,BAXU24,1,0"),
    "id-invalid": rows("0101,#N/A,BAXU24,1,0"),
    "id-scientific": rows("0101,1.23457E+11,BAXU24,1,0"),
    "id-too-long": rows(`0101,${"Long name ".repeat(20)},BAXU24,1,0`),
    "id-lookalike": rows("0101,004417,BAXU24,1,0", "0101,4417,BAXU24,1,0"),
    "id-like-total": rows("0101,Total,BAXU24,1,0"),
    "number-invalid": rows("0101,A,BAXU24,0x1F,0"),
    "number-ambiguous": file("member;account;contract;quantity\n0101;A;BAXU24;1.000"),
    "date-invalid": columns("contract,quantity,date", "BAXU24,1,Friday"),
    "date-ambiguous": columns("contract,quantity,date", "BAXU24,1,03/04/2024"),
    "word-invalid": columns("contract,quantity,side", "BAXU24,1,flat"),
  },
  Contracts: {
    "contract-unreadable": rows("0101,A,BAXZZ4,1,0"),
    "contract-unlisted": rows("0101,A,BAXU42,1,0"),
    "contract-expired": rows("0101,A,BAXH24,1,0"),
    "contract-unknown": rows("0101,A,SR3U4,1,0"),
    "contract-like-future": file(`${HEADER}\n0101,A,SEP 24 BAX,1,0`, "--allow-unknown"),
    "contract-conflict": columns("contract,expiry,quantity", "CRAZ24,2024-12-18,1"),
    "month-invalid": columns("product,month,quantity", "BAX,autumn,1"),
    "month-ambiguous": columns("product,month,quantity", "BAX,25-Mar,1"),
    "expiry-bare-month": columns("product,expiry,quantity", "CRA,Dec 2024,1"),
    "expiry-invalid": columns("product,expiry,quantity", "CRA,2024-12-31,1"),
    "cdor-swap-future": rows("0101,A,R1ZM24,1,0"),
  },
  Positions: {
    "no-positions": rows(),
    "member-absent": () => [...DRY, "--member", "101"],
    "too-many-members": rows(...Array.from({ length: 1001 }, (_, member) => `${member},A,BAXU24,1,0`)),
    "quantity-fraction": rows("0101,A,BAXU24,2.5,0"),
    "quantity-too-large": rows("0101,A,BAXU24,25000000,0"),
    "quantity-negative-long": rows("0101,A,BAXU24,-5,0"),
    "quantity-mixed-signs": rows("0101,A,BAXU24,0,5", "0101,B,BAXU24,0,-5"),
    "quantity-contradiction": columns("contract,long,short,quantity", "BAXU24,5,2,7"),
    "netting-conflict": columns("contract,quantity,netting", "BAXU24,1,net", "BAXZ24,1,gross"),
    "netting-unstated": rows("0101,A,BAXU24,5,2"),
    "row-repeated": rows("0101,A,BAXU24,5,0", "0101,A,BAXU24,5,0"),
    "trade-price-ignored": columns("contract,quantity,Trade Date,Price", "BAXU24,1,2024-04-26,95.10"),
    "book-dates": columns("contract,quantity,date", "BAXU24,1,2024-04-26", "BAXU24,2,2024-04-25"),
    "book-date-wrong": given({ "positions.csv": `date,${HEADER}\n2024-04-25,0101,A,BAXU24,1,0` }, LIVE),
  },
  Prices: {
    "no-prices": prices(),
    "price-date-absent": prices("25,CRAU24,95.38"),
    "price-undated": given({ "positions.csv": BALANCED }, LIVE),
    "price-missing": prices("26,CRAZ24,95.565"),
    "price-conflict": prices("26,CRAU24,95.395", "26,CRAU24,95.38"),
    "price-range": prices("26,CRAU24,9539.5"),
    "price-like-rate": prices("26,CRAU24,4.605"),
    "price-decimals": prices("26,CRAU24,95.39501"),
    "price-off-grid": prices("26,CRAU24,95.0736"),
    "price-jump": prices("25,BAXU24,95.065", "26,CRAU24,95.075"),
    "previous-date-stale": prices("23,BAXU24,95.065", "26,CRAU24,95.395"),
    "previous-price-missing": columns("contract,quantity,previous_price", "BAXU24,1,95.08", "BAXZ24,1,"),
  },
  "Risk-array files": {
    "risk-not-span": risk(PRICES),
    "risk-format": risk(FRIDAY.replace("U2", "UP")),
    "risk-intraday": risk(FRIDAY.replace("0426S", "0426I")),
    "risk-record-short": risk(FRIDAY.slice(0, 85)),
    "risk-record-malformed": risk(FRIDAY.replace("FUT202409", "FUT202413")),
    "risk-record-missing": risk(FRIDAY.replace(/B CDCCRA.*\n/, "")),
    "risk-record-conflict": risk(FRIDAY + riskFile("20240429")),
    "risk-prices-differ": given({ "prices.csv": FRIDAY.replace("0953950+", "0953800+") }),
    "risk-no-bax": risk(FRIDAY.replaceAll("BAX", "CGB")),
    "risk-months-absent": risk(FRIDAY.replace(/^.{18,29}202603 .*\n/gm, "")),
    "risk-check-failed": risk(FRIDAY.replaceAll("950736", "950737")),
  },
  "Received files": {
    "received-no-kind": received("name,telephone\n"),
    "received-not-comparable": afterRun(() => {}, ["reconcile", ...INPUTS, "--received", "out/expiries.csv"]),
    "received-nothing": received("account,contract,amount\n"),
    "marks-not-computed": received("account,contract,amount\nFIRM,BAXU24,-0.50", "--kinds", "mark-to-market"),
    "received-one-trade-kind": received("account,contract,side,quantity,price\nFIRM,BAXU24,SELL,10,95.0736"),
    "received-other-members": received(
      "member,account,contract,amount\n0101,FIRM,BAXU24,-0.50\n0215,FIRM,BAXU24,0.50",
      "--member",
      "0101",
    ),
    "amount-contradiction": received("account,contract,amount,direction\nFIRM,BAXU24,-0.50,PAY"),
    "amount-mixed-signs": received("account,contract,amount,direction\nA,BAXU24,-0.50,RECEIVE\nB,BAXU24,0.50,RECEIVE"),
  },
  "Results and folders": {
    "control-failed": () => LIVE,
    "fingerprint-differs": given({ "positions.csv": BALANCED }, [...LIVE, "--expect", "0".repeat(64)]),
    "breaks-found": received("account,contract,amount\nFIRM,BAXU24,0.50"),
    "folder-occupied": given({ "out/mine.txt": "" }, [...DRY, "--out", "out"]),
    "folder-touched": afterRun(() => put({ "out/mine.txt": "" }), [...DRY, "--out", "out"]),
    "folder-not-ours": () => ["verify", "."],
    "format-newer": forged("manifest.json", '"formatVersion": 1', '"formatVersion": 2'),
    "verify-changed": afterRun(() => put({ "out/report.en.html": "" })),
    "verify-missing": afterRun(() => fs.rmSync("out/expiries.csv")),
    "verify-added": afterRun(() => put({ "out/mine.txt": "" })),
    "verify-malformed": forged("cash-adjustments.csv", "LONG", "Long"),
    "verify-manifest": forged("manifest.json", '"long": 10', '"long": 11'),
    "verify-figures": forged("member-totals.csv", "-0.50", "-5.00"),
  },
  "The machine": {
    "system-failed": failingWith(
      Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" }),
    ),
    interrupted: () => DRY,
    "internal-error": failingWith(new Error("a description of the defect")),
  },
};

async function produce(code, prepare, language) {
  workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES });
  const args = [...(await prepare()), "--lang", language];
  const result = code === "interrupted" ? await interrupted(args) : await baxJson(args);
  vi.restoreAllMocks();
  const problem = result.problems.find((each) => each.code === code);
  expect(problem, `${code}: ${JSON.stringify(result.problems)}`).toBeDefined();
  expect(problem.message).not.toMatch(/undefined|NaN|\[object/);
  return { ...problem, exit: result.exit };
}

async function interrupted(args) {
  let json = "";
  const stdout = { write: (text) => (json = text) };
  const exit = await runCommandLine([...args, "--json"], { stdout, stderr: stdout }, Promise.resolve());
  return { ...JSON.parse(json), exit };
}

const INTRODUCTION = `# Problems

Every error and warning, by its \`code\`, with the exit status that it leads to and the message of one example.
A warning stops nothing, unless \`--strict\` is given. Two depend on the command: \`previous-date-stale\` is an error
in \`convert\`, and \`control-failed\` is a warning for control 6 in a rehearsal.

Codes are stable; messages may be reworded. This page is made by \`test/cli/problems.test.ts\`.
`;

test("every problem code has an example", () => {
  expect(Object.values(EXAMPLES).flatMap(Object.keys).sort()).toEqual(Object.keys(WORDING.en.problems).sort());
});

test("each example produces its problem in both languages, and the docs list what it says", async () => {
  let page = INTRODUCTION;
  for (const [heading, examples] of Object.entries(EXAMPLES)) {
    page += `\n## ${heading}\n\n| Code | Exit | Example |\n|---|---|---|\n`;
    for (const [code, prepare] of Object.entries(examples)) {
      const { severity, message, exit } = await produce(code, prepare, "en");
      expect((await produce(code, prepare, "fr")).message).not.toBe(message);
      page += `| \`${code}\` | ${severity === "warning" ? "warning" : exit} | ${message.replace(/([0-9a-f]{8})[0-9a-f]{56}/g, "$1…")} |\n`;
    }
  }
  await expect(page).toMatchFileSnapshot(join(ROOT, "docs/problems.md"));
});
