// Each open point is opened, and then closed by doing what its message says. The files are invented.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, cases, INPUTS, put, read, workspace } from "../../support/cli.js";

const [BOOK, PRICES] = ["book.csv", "prices.csv"].map((name) => read(cases("field/verdict/all-there", name)));
const [REGISTER, CASH] = ["register.csv", "cash.csv"].map((name) => read(cases("field/verdict/all-there", name)));
const CLEARED = "account,contract,long,short\nCLIENT,BAXU24,30,20\nFIRM,BAXU24,100,0\nFIRM,BAXZ24,0,40\n";
const RIGHT = {
  "positions.csv": BOOK,
  "prices.csv": PRICES,
  "cleared.csv": CLEARED,
  "r/register.csv": REGISTER,
  "r/cash.csv": CASH,
};

const DRY = ["dry-run", ...INPUTS, "--cleared", "cleared.csv"];
const RECONCILE = ["reconcile", ...INPUTS, "--received", "r"];
const PROFILE = ["--profile", "p.json"];
const withColumn = (text, header, cell) => text.replace(/.+/g, (line, at) => `${line},${at === 0 ? header : cell}`);
const without = (text, pattern) =>
  text
    .split("\n")
    .filter((line) => !pattern.test(line))
    .join("\n");

/** Ways to close a point. Each gives the command to run next. */
const mending = (files, command) => () => {
  put(files);
  return command;
};
const stating = (entry, command) => mending({ "p.json": JSON.stringify({ files: [entry] }) }, [...command, ...PROFILE]);
const drafting = (file, command) => async () => {
  await bax("inspect", file, "--save-profile", "p.json");
  return [...command, ...PROFILE];
};
const ORDINARY = "2024-04-29,0478,FIRM,CRAU24,B";

// biome-ignore format: a table
test.each([
  ["layout-unconfirmed", "an ignored column", { "positions.csv": withColumn(BOOK, "Desk", "Rates") }, DRY, drafting("positions.csv", DRY)],
  ["layout-unconfirmed", "a title", { "r/cash.csv": `Cash of 2024-04-29\n${CASH}` }, RECONCILE, drafting("r/cash.csv", RECONCILE)],
  ["layout-unconfirmed", "a field found by its values", { "r/register.csv": REGISTER.replace("B/S", "Way") }, RECONCILE, drafting("r/register.csv", RECONCILE)],
  ["layout-unconfirmed", "an amount that gives way", { "r/cash.csv": withColumn(CASH, "Net Amount", "297.00") }, RECONCILE, drafting("r/cash.csv", RECONCILE)],
  ["rows-left-out", "a filter", { "positions.csv": `${withColumn(BOOK, "Level", "Lot")}0478,FIRM,BAXU24,100,0,net,Sum\n` }, [...DRY, "--where", "Level=Lot"], stating({ match: "positions.csv", drop: { Level: "Sum" } }, [...DRY, "--where", "Level=Lot"])],
  ["rows-left-out", "no counterparty", { "r/register.csv": `${REGISTER}${ORDINARY},5,95.41,\n` }, RECONCILE, stating({ match: "register.csv", drop: { Contra: "" } }, RECONCILE)],
  ["rows-left-out", "the conversion's figures", { "r/register.csv": `${REGISTER}${ORDINARY},100,95.395,0215\n` }, RECONCILE, stating({ match: "register.csv", drop: { Contra: "0215" } }, RECONCILE)],
  ["rows-left-out", "a cancelled copy", { "r/register.csv": `${withColumn(REGISTER, "Status", "New")}${ORDINARY},100,95.395,0961F,Cancelled\n` }, RECONCILE, stating({ match: "register.csv", drop: { Status: "Cancelled" } }, RECONCILE)],
  ["book-unconfirmed", "no second source", {}, ["dry-run", ...INPUTS], mending({}, DRY)],
  ["book-unconfirmed", "Thursday's book", { "positions.csv": withColumn(BOOK, "date", "2024-04-25") }, RECONCILE, mending({ "positions.csv": withColumn(BOOK, "date", "2024-04-26") }, RECONCILE)],
  ["book-unconfirmed", "a netting that is not stated", { "cleared.csv": CLEARED.replace("100,0", "130,30") }, DRY, mending({ "cleared.csv": withColumn(CLEARED.replace("100,0", "130,30"), "netting", "").replace(/(FIRM.*)/g, "$1net") }, DRY)],
  ["prices-unconfirmed", "no published price", { "prices.csv": without(PRICES, /26,BAX/) }, DRY, mending(RIGHT, DRY)],
  ["prices-unconfirmed", "no marks", { "prices.csv": without(PRICES, /-25,/) }, DRY, mending(RIGHT, DRY)],
  ["nothing-to-convert", "a book with no date", { "positions.csv": BOOK.replaceAll("BAX", "CRA"), "cleared.csv": "contract,long,short\nBAXU24,0,0\n" }, DRY, mending({ "positions.csv": withColumn(BOOK.replaceAll("BAX", "CRA"), "date", "2024-04-26") }, DRY)],
  ["not-compared", "the cash", {}, ["reconcile", ...INPUTS, "--received", "r/register.csv"], mending({}, RECONCILE)],
  ["not-compared", "marks", { "prices.csv": without(PRICES, /-25,/), "r/marks.csv": "account,mtm\nFIRM,-1290.00\nCLIENT,-215.00\n" }, RECONCILE, mending({ "prices.csv": PRICES }, RECONCILE)],
  ["not-compared", "a fee", { "r/fee.csv": "member,fee\n0478,47.50\n" }, RECONCILE, mending({}, [...RECONCILE, "--fee", "0.25", "--kinds", "fee"])],
  ["not-compared", "a PDF", { "r/late.pdf": "%PDF-1.7\n" }, RECONCILE, mending({}, ["reconcile", ...INPUTS, "--received", "r/register.csv", "r/cash.csv"])],
  ["not-compared", "a subfolder", { "r/more/late.csv": CASH }, RECONCILE, mending({}, ["reconcile", ...INPUTS, "--received", "r/register.csv", "r/cash.csv"])],
  ["not-final", "changed terms", { "terms.json": '{"counterparty": "0961G"}' }, [...DRY, "--terms", "terms.json"], mending({}, DRY)],
  ["not-final", "estimates", { "prices.csv": withColumn(PRICES, "price_basis", "estimated") }, DRY, mending(RIGHT, DRY)],
  ["not-final", "a dry run", { "r/DRY-RUN.txt": "DRY RUN" }, RECONCILE, () => fs.rmSync("r/DRY-RUN.txt") ?? RECONCILE],
  ["not-final", "a status that is not understood", { "r/cash.csv": withColumn(CASH, "Status", "X7") }, RECONCILE, stating({ match: "cash.csv", where: { Status: "X7" } }, RECONCILE)],
  ["tolerated", "a cent", { "r/cash.csv": CASH.replace("-3.00", "-3.01") }, [...RECONCILE, "--tolerance", "0.05"], mending(RIGHT, [...RECONCILE, "--tolerance", "0.05"])],
  ["warning", "a swap future", { "positions.csv": `${BOOK}0478,FIRM,R1ZM25,1,0,net\n` }, DRY, stating({ match: "positions.csv", accept: ["cdor-swap-future"] }, [...DRY, "--strict"])],
])("%s, for %s", async (code, _, files, command, close) => {
  workspace({ ...RIGHT, ...files });
  const open = await baxJson(command);
  expect(open, JSON.stringify(open.problems)).toMatchObject({ exit: 0, verdict: "incomplete", openPoints: [{ code }] });
  expect(await baxJson(command, "--complete", "--out", "out")).toMatchObject({ exit: 2, verdict: "incomplete", codes: expect.arrayContaining(["verdict-incomplete"]) });
  expect(fs.existsSync("out")).toBe(false);
  const [english, french] = [await bax(command), await bax(command, "--lang", "fr")];
  expect([english.stdout, french.stdout]).toEqual([expect.stringMatching(/^INCOMPLETE\./), expect.stringMatching(/^INCOMPLET\./)]);
  expect(english.stdout + french.stdout).not.toMatch(/undefined|Everything compared agrees/);

  const closed = await baxJson(await close(), "--complete");
  expect(closed, JSON.stringify([closed.problems, closed.openPoints])).toMatchObject({ exit: 0, verdict: "complete", openPoints: [] });
});

test("a profile drafted on Friday fits Monday's dates, and not its new title", async () => {
  workspace({ ...RIGHT, "r/cash.csv": `Printed 2024-04-26 18:05, page 1\n${CASH}` });
  const command = await drafting("r/cash.csv", RECONCILE)();
  put({ "r/cash.csv": `Printed 2024-04-29 06:30, page 1\n${CASH}` });
  expect((await baxJson(command)).verdict).toBe("complete");
  put({ "r/cash.csv": `Printed 2024-04-29 06:30, page 1\nAll amounts in USD\n${CASH}` });
  expect((await baxJson(command)).openPoints).toMatchObject([
    { message: expect.stringContaining("All amounts in USD") },
  ]);
});

test("our own corrections are not what was booked", async () => {
  workspace({ ...RIGHT, "r/cash.csv": CASH.replace("-3.00", "-4.00") });
  expect((await baxJson(RECONCILE, "--out", "out")).verdict).toBe("failed");
  expect(await baxJson(RECONCILE, "out/corrections")).toMatchObject({ exit: 0, openPoints: [{ code: "not-final" }] });
});

test("a failed control cannot be accepted, and fails the verdict although it only warns", async () => {
  workspace({ ...RIGHT, "prices.csv": PRICES.replace("95.0736", "95.0737") });
  expect(await baxJson(DRY)).toMatchObject({ exit: 0, verdict: "failed" });
  expect((await baxJson(DRY, "--complete")).exit).toBe(2);
  expect((await baxJson(stating({ accept: ["control-failed"] }, DRY)())).codes).toEqual(["profile-invalid"]);
});

describe("control 8", () => {
  // biome-ignore format: a table
  test.each([
    ["each month's totals", "contract,long,short\nBAXU24,130,20\nBAXZ24,0,40\n", []],
    ["a total that differs", "contract,long,short\nBAXU24,130,20\nBAXZ24,0,41\n", [/0478 \/ BAXZ24.*-40 in the book.*-41 at/]],
    ["a month that the book lacks", `${CLEARED}FIRM,BAXH25,1,0\n`, [/FIRM \/ BAXH25/]],
    ["a month that does not convert", `${CLEARED}FIRM,BAXM24,1,0\n`, []],
    ["another netting", withColumn(CLEARED, "netting", "gross"), [/FIRM, with net in the book and gross/]],
  ])("with %s", async (_, cleared, messages) => {
    workspace({ ...RIGHT, "cleared.csv": cleared });
    const { exit, problems, controls } = await baxJson(DRY, "--out", "out");
    expect(problems.map(({ message }) => message)).toEqual(messages.map((message) => expect.stringMatching(message)));
    expect([exit, fs.existsSync("out"), controls.at(-1).name]).toEqual([Math.min(messages.length, 1), messages.length === 0, "cleared-positions"]);
  });

  test("only the book goes through --accounts, and the fingerprint is the same without the control", async () => {
    workspace({
      ...RIGHT,
      "cleared.csv": CLEARED.replace("CLIENT", "OMNI"),
      "a.csv": "account,clearing_account\nCLIENT,OMNI\nFIRM,FIRM\nOMNI,X\n",
    });
    const { fingerprint } = await baxJson("dry-run", INPUTS, "--accounts", "a.csv");
    expect(await baxJson(DRY, "--accounts", "a.csv")).toMatchObject({ verdict: "complete", fingerprint });
  });
});

describe("a folder", () => {
  const MARKET = "member,account,contract,long,short,Secret\n1,A,BAXU24,5,0,x\n2,B,BAXU24,0,5,y\n";
  const LIVE = ["convert", ...INPUTS, "--out", "out"];

  test("gives a member the verdict, and only the codes of points that are not its own", async () => {
    workspace({ ...RIGHT, "positions.csv": `Member 2 is in default\n${MARKET}` });
    await bax(LIVE, "--xlsx");
    const { verdict, openPoints } = JSON.parse(read("out/members/1/manifest.json"));
    expect([verdict, openPoints]).toEqual([
      "incomplete",
      [expect.objectContaining({ code: "book-unconfirmed" }), { code: "layout-unconfirmed" }],
    ]);
    for (const name of ["manifest.json", "statement.en.html"])
      expect(read(`out/members/1/${name}`)).not.toContain("in default");
    expect((await bax("verify", "out/members/1")).stdout.split("\n").filter(Boolean)[1]).toMatch(/^INCOMPLETE/);
  });

  test("keeps its verdict when the conversion is run again", async () => {
    workspace({
      ...RIGHT,
      "positions.csv": MARKET.replace(/,\w+$/gm, ""),
      "oi.csv": "contract,open_interest\nBAXU24,5\n",
    });
    await bax(LIVE);
    expect(await baxJson(LIVE, "--open-interest", "oi.csv")).toMatchObject({
      exit: 0,
      written: false,
      verdict: "incomplete",
    });
    const { status, stdout } = await bax(LIVE, "--open-interest", "oi.csv", "--complete");
    expect([status, stdout]).toEqual([2, expect.stringContaining("a new --out")]);
    await bax("convert", INPUTS, "--out", "whole", "--open-interest", "oi.csv");
    expect(await baxJson("convert", INPUTS, "--out", "whole", "--complete")).toMatchObject({
      exit: 0,
      verdict: "complete",
    });
  });
});
