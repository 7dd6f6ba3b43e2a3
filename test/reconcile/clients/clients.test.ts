import fs from "node:fs";
import { expect, test } from "vitest";
import { bax, baxJson, dataLines, filesUnder, INPUTS, put, read, workspace } from "../../support/cli.js";
import { edit, rehash } from "../../support/tamper.js";

// TRADER bought 10 and sold 10 on day T, and made 0.01 × 2,500 × 10 = $250.
const BOOK = `member,account,contract,long,short,netting,previous_price
0101,ALPHA,BAXU24,11,4,net,
0101,BRAVO,BAXU24,0,3,gross,
0101,BRAVO,CGBM24,5,0,gross,
0101,TRADER,BAXU24,10,0,net,95.05
0101,TRADER,BAXU24,0,10,net,95.06
`;
const PRICES = "date,contract,settlement_price\n2024-04-26,CRAU24,95.395\n2024-04-25,BAXU24,95.065\n";
const TRADES = `account,contract,side,quantity,price,counterparty
OMNI,BAXU24,SELL,7,95.0736,0961F
OMNI,BAXU24,BUY,3,95.0736,0961F
OMNI,CRAU24,BUY,7,95.395,0961F
OMNI,CRAU24,SELL,3,95.395,0961F
`;
const CASH = "account,contract,side,cash_adjustment\nOMNI,BAXU24,LONG,-0.35\nOMNI,BAXU24,SHORT,0.15\n";
const ROLLED_UP = [...INPUTS, "--accounts", "map.csv"];
const RECONCILE = ["reconcile", ...ROLLED_UP, "--received", "sent", "--account-statements", "--out", "out"];

const firm = (files = {}) =>
  workspace({
    "positions.csv": BOOK,
    "prices.csv": PRICES,
    "map.csv": "account,clearing_account\nALPHA,OMNI\nBRAVO,OMNI\nTRADER,OMNI\n",
    "sent/trades.csv": TRADES,
    "sent/cash.csv": CASH,
    ...files,
  });
const textOf = (path) =>
  read(path)
    .replace(/<style>.*?<\/style>/gs, "")
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");

test("each account that converts has its allocation, with its fee rounded, and the rounding is tied out", async () => {
  firm();
  const { stdout } = await bax(RECONCILE, "--fee", "0.125");
  expect(dataLines(read("out/clients/allocations.csv"))).toEqual([
    "0101,ALPHA,OMNI,7,0,-0.35,RECEIVE,0.88",
    "0101,BRAVO,OMNI,0,3,0.15,PAY,0.38",
  ]);
  expect(filesUnder("out/clients").filter((name) => name.endsWith(".en.html"))).toEqual([
    "ALPHA.en.html",
    "BRAVO.en.html",
  ]);
  const tieOut = "OMNI 2 clients 7 3 -0.20 1.26 OMNI Rolled up 7 3 -0.20 1.25 OMNI Difference 0 0 0.00 -0.01";
  expect(textOf("out/reconciliation.en.html")).toContain(tieOut);
  expect(stdout.replace(/\s+/g, " ")).toContain(tieOut);
});

test("a confirmation gives the client's own trades, cash and fee, and nothing of the firm's other business", async () => {
  firm();
  const { fingerprint } = await baxJson(RECONCILE, "--fee", "0.125");
  const [english, french] = ["en", "fr"].map((language) => textOf(`out/clients/ALPHA.${language}.html`));
  for (const said of [
    "7 BAX contracts were converted to CRA",
    "was credited a cash adjustment of $0.35",
    "BAXU24 Sell 7 95.0736",
    "CRAU24 Buy 7 95.3950",
    "−(95.07362 − 95.0736) × 2,500 × 7 -0.35",
    "7 BAX contracts × $0.125 = $0.88",
    "were offset first",
  ])
    expect(english).toContain(said);
  expect(french).toContain("a été crédité d’un rajustement en espèces de 0,35 $");
  expect(textOf("out/clients/BRAVO.en.html")).toContain("was debited a cash adjustment of $0.15");
  for (const language of ["en", "fr"])
    expect(read(`out/clients/ALPHA.${language}.html`)).not.toMatch(
      new RegExp(`BRAVO|TRADER|OMNI|\\.csv|0101-0|DRY RUN|SIMULATION|${fingerprint.slice(0, 8)}`),
    );
});

test("without --accounts, each account is its own clearing account, and the entries are a dry run's", async () => {
  firm();
  await bax("dry-run", INPUTS, "--out", "dry");
  const names = ["liquidation-trades.csv", "opening-trades.csv", "cash-adjustments.csv"];
  fs.rmSync("sent", { recursive: true });
  put(Object.fromEntries(names.map((name) => [`sent/${name}`, read(`dry/${name}`)])));
  await bax("reconcile", INPUTS, "--received", "sent", "--account-statements", "--out", "out");
  for (const name of names) expect(read(`out/clients/${name}`)).toBe(read(`dry/${name}`));
  expect(dataLines(read("out/clients/allocations.csv"))[0]).toBe("0101,ALPHA,ALPHA,7,0,-0.35,RECEIVE,");
});

test.each([
  ["a break", { "sent/cash.csv": CASH.replace("0.15", "0.16") }, [], 1, "Clear the break."],
  ["no cash", {}, ["--received", "sent/trades.csv"], 0, "Add what was not compared: cash adjustment."],
  [
    "changed terms",
    { terms: '{"counterparty":"0961F","cessationDate":"2024-06-27"}' },
    ["--terms", "terms"],
    0,
    "not-final",
  ],
  ["a failed control", { "prices.csv": `${PRICES}2024-04-26,BAXU24,95.0737\n` }, [], 0, "a control failed"],
])(
  "with %s, the rest of the folder is written, and a note says what is lacking",
  async (_, files, more, exit, said) => {
    firm(files);
    const args = more.includes("--received")
      ? RECONCILE.filter((arg) => !["--received", "sent"].includes(arg))
      : RECONCILE;
    const result = await baxJson(args, more);
    expect([result.exit, result.clients.written, fs.existsSync("out/clients")]).toEqual([exit, false, false]);
    expect(result.notes.find(({ code }) => code === "clients-withheld").message).toContain(said);
    expect(textOf("out/reconciliation.en.html")).toContain(said);
    expect((await baxJson("verify", "out")).codes).toEqual([]);
  },
);

test("a book of several members needs --member, and then gives only that member's clients", async () => {
  firm({ "positions.csv": `${BOOK}0102,ALPHA,BAXU24,500,0,net,\n` });
  expect((await baxJson(RECONCILE)).codes).toContain("clients-several-members");
  expect(fs.existsSync("out")).toBe(false);
  await bax(RECONCILE, "--member", "0101");
  expect(dataLines(read("out/clients/allocations.csv"))).toHaveLength(2);
});

test("an account's id can neither leave the folder nor add markup", async () => {
  const id = "../<b>x";
  firm({
    "positions.csv": BOOK.replace("ALPHA", id),
    "map.csv": `account,clearing_account\n${id},OMNI\nBRAVO,OMNI\nTRADER,OMNI\n`,
  });
  await bax(RECONCILE);
  const [{ account, name }] = JSON.parse(read("out/manifest.json")).clients.confirmations;
  expect([account, name]).toEqual([id, expect.stringMatching(/^_b-x-[0-9a-f]{16}$/)]);
  expect(read(`out/clients/${name}.en.html`)).toContain("account ../&lt;b&gt;x");
});

test.each([
  ["an edited confirmation", () => edit("out/clients/ALPHA.en.html", "$0.35", "$0.53"), false, "verify-changed"],
  ["a confirmation removed", () => fs.rmSync("out/clients/BRAVO.fr.html"), true, "verify-missing"],
  ["a confirmation added", () => put({ "out/clients/ZULU.en.html": "" }), true, "verify-added"],
  ["an edited allocation", () => edit("out/clients/allocations.csv", "-0.35", "-0.53"), true, "verify-manifest"],
])("verify finds %s", async (_, tamper, hasNewChecksums, code) => {
  firm();
  await bax(RECONCILE);
  tamper();
  if (hasNewChecksums) rehash("out");
  expect((await baxJson("verify", "out")).codes).toEqual([code]);
});

test("the summaries, the pages and the JSON give the closed lots, and the mark by client", async () => {
  firm();
  // (95.065 − 95.0736) × 2,500 × (7 − 3) is −86.00.
  const said = "These closed lots come to -250.00, which makes the mark by client -336.00.";
  expect((await baxJson("dry-run", INPUTS)).totals).toMatchObject({ markToMarket: "-336.00" });
  for (const args of [["dry-run", ...ROLLED_UP, "--out", "dry"], RECONCILE]) {
    expect((await baxJson(args)).totals).toMatchObject({ markToMarket: "-86.00", closedLots: "-250.00" });
    expect((await bax(args)).stdout).toContain(said);
  }
  for (const page of ["dry/report", "dry/members/0101/statement", "out/reconciliation"]) {
    expect(textOf(`${page}.en.html`)).toContain(said);
    expect(textOf(`${page}.fr.html`)).toContain("lots fermés représentent -250,00");
  }
  expect((await baxJson("verify", "dry")).codes).toEqual([]);
});

test("a month that nets to nothing needs no price, and its closed lots are then not computed", async () => {
  firm({ "positions.csv": `${BOOK}0101,TRADER,BAXZ24,2,2,net,\n` });
  const { exit, totals, clients } = await baxJson(RECONCILE);
  expect([exit, totals.closedLots, clients.written]).toEqual([0, null, true]);
});
