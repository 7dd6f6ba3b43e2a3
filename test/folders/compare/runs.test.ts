// The amounts are worked out by hand. A long BAXU24 or BAXZ24 has a cash adjustment of −0.05 and a mark of −21.50.
import fs from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { bax, baxJson, filesUnder, HEADER, put, ROOT, read, workspace } from "../../support/cli.js";
import { BOOK, changed, compared, DATED_PRICES, runInto, twoRuns, UNMARKED_PRICES } from "../../support/comparing.js";
import { keyFiles } from "../../support/keys.js";
import { edit, rehash } from "../../support/tamper.js";

const printed = async (...args) => (await bax("compare", "old", "new", ...args)).stdout;
const MORE_LONG = { book: changed("BAXU24,10,0", "BAXU24,1210,0") };

test("a rehearsal and its live run are the same", async () => {
  await twoRuns({ command: "convert", book: BOOK.toReversed() });
  expect(await compared()).toMatchObject({ exit: 0, same: true, prices: [], holdings: [], members: [], unaffected: 3 });
});

test("a corrected position is told with its cause first, and then its effect", async () => {
  await twoRuns(MORE_LONG);
  const { exit, same, holdings, members } = await compared();
  expect({ exit, same, holdings, members }).toEqual({
    exit: 1,
    same: false,
    holdings: [
      {
        member: "0101",
        account: "FIRM",
        contract: "BAXU24",
        before: { long: 10, short: 0 },
        after: { long: 1210, short: 0 },
      },
    ],
    members: [{ member: "0101", cashAdjustment: "-60.00", markToMarket: "-25800.00", fee: "0.00" }],
  });
  expect(await printed()).toMatch(
    /old run: old\.csv.*new run: new\.csv.*0101 FIRM BAXU24: long 10 → 1,210\n.*-60\.00 +receives +-25,800\.00 +receives.*2 members are not affected/s,
  );
  expect(await printed("--lang", "fr")).toMatch(/BAXU24\s: acheteur 10 → 1\s210.*-60,00 +à recevoir/s);
});

test("a corrected price affects only the members that hold its month", async () => {
  await twoRuns({ prices: DATED_PRICES.replace("95.565", "95.57") });
  expect(await compared()).toMatchObject({
    prices: [{ contract: "CRAZ24", before: "95.5650", after: "95.5700" }],
    holdings: [],
    members: [
      { member: "0101", cashAdjustment: "0.00", markToMarket: "50.00" },
      { member: "0478", cashAdjustment: "0.00", markToMarket: "-50.00" },
    ],
    unaffected: 1,
  });
});

test("the price of a month that nobody holds changes every fingerprint, and affects nobody", async () => {
  await twoRuns({ prices: DATED_PRICES.replace(/.*CRAH25.*\n/, "") });
  expect(await compared()).toMatchObject({
    exit: 1,
    prices: [{ contract: "CRAH25", before: "95.7050", after: null }],
    members: [],
    unaffected: 3,
  });
});

test("a previous price is one cause, and no change of any holding", async () => {
  await twoRuns({ prices: DATED_PRICES.replace("95.065", "95.075") });
  expect(await compared()).toMatchObject({
    previousPrices: [{ contract: "BAXU24", before: "95.0650", after: "95.0750" }],
    holdings: [],
    members: [{ markToMarket: "250.00" }, { markToMarket: "-250.00" }],
  });
});

test("terms and options are named, and a fee that was not given counts as zero", async () => {
  await twoRuns({ args: ["--fee", "0.25", "--terms", "terms.json"] }, {}, { "terms.json": '{"counterparty":"0999X"}' });
  expect(await compared()).toMatchObject({
    terms: [{ name: "counterparty", before: "0961F", after: "0999X" }],
    options: [{ name: "fee", before: null, after: "0.25" }],
    inputs: { before: [], after: [{ role: "terms", name: "terms.json" }] },
    members: [{ fee: "3.50" }, { fee: "2.50" }, { fee: "1.00" }],
  });
});

test("a holding changes with its netting, or with the previous price of a lot", async () => {
  const header = `${HEADER},netting,previous_price`;
  await twoRuns(
    { header, book: ["1,A,BAXU24,5,0,net,", "1,B,BAXU24,7,0,gross,", "1,B,BAXU24,3,0,gross,95.08"] },
    { header, book: ["1,A,BAXU24,5,0,gross,", "1,B,BAXU24,7,0,gross,", "1,B,BAXU24,3,0,gross,95.07"] },
  );
  expect(await printed()).toContain(
    "  1 A BAXU24: gross → net\n  1 B BAXU24: lots with their own previous price 3 long at 95.0700 → 3 long at 95.0800\n",
  );
});

test("a member that is in only one run is compared with an empty book", async () => {
  await twoRuns({ book: changed("0478", "0999") });
  expect(await compared()).toMatchObject({
    holdings: [
      { member: "0478", before: { long: 4 }, after: { long: 0 } },
      { member: "0999", before: { long: 0 }, after: { long: 4 } },
    ],
    members: [
      { member: "0478", cashAdjustment: "0.20", markToMarket: "86.00" },
      { member: "0999", cashAdjustment: "-0.20", markToMarket: "-86.00" },
    ],
    unaffected: 2,
  });
});

test("a holding that does not convert affects its member, at no cost", async () => {
  await twoRuns({ book: [...BOOK, "0215,=X,CGBM24,0,2"] });
  expect(await compared()).toMatchObject({
    holdings: [{ account: "=X", contract: "CGBM24", after: { short: 2 } }],
    members: [{ member: "0215", cashAdjustment: "0.00", markToMarket: "0.00" }],
  });
});

test.each([
  ["the old", [MORE_LONG, { prices: UNMARKED_PRICES }]],
  ["the new", [{ ...MORE_LONG, prices: UNMARKED_PRICES }, {}]],
])("if %s run has no marks, their change is null and there is no amendment", async (_, runs) => {
  await twoRuns(...runs);
  const { members, holdings } = await compared();
  expect([members.map(({ markToMarket }) => markToMarket), holdings.length]).toEqual([[null, null, null], 1]);
  expect(await compared("--out", "amendment")).toMatchObject({ exit: 2, codes: ["amendment-marks"] });
  expect(fs.existsSync("amendment")).toBe(false);
});

test("a dry run that replaces one with another fingerprint gives both in a note", async () => {
  const [{ fingerprint: first }] = await twoRuns();
  expect((await runInto("old")).notes).toEqual([]);
  const { fingerprint, notes, exit } = await runInto("old", { ...MORE_LONG, args: ["--strict", "--netting", "gross"] });
  expect([exit, notes]).toMatchObject([0, [{ message: expect.stringMatching(`${first}.*${fingerprint}`) }]]);
});

describe("with a member's folder, only that member is compared", () => {
  test.each([
    ["old/members/0101", "new/members/0101", 1],
    ["old", "new/members/0101", 1],
    ["old/members/0101", "new.zip", 1],
    ["old/members/0215", "new", 0],
  ])("%s and %s", async (old, next, exit) => {
    await twoRuns(MORE_LONG);
    put({
      "new.zip": zipSync(Object.fromEntries(filesUnder("new").map((path) => [path, fs.readFileSync(`new/${path}`)]))),
    });
    const members = exit === 1 ? [{ member: "0101", cashAdjustment: "-60.00" }] : [];
    expect(await baxJson("compare", old, next)).toMatchObject({ exit, same: exit === 0, members });
  });
});

describe("these cannot be compared", () => {
  test.each([
    ["old/members/0101", "new/members/0215", "compare-other-member"],
    ["old/members/0478", "new", "compare-other-member"],
    ["of-0101", "of-0215", "compare-other-member"],
    ["old", "breaks", "compare-kinds"],
    ["amendment", "amendment", "compare-kinds"],
    ["old", ".", "folder-not-ours"],
    ["absent", "new", "file-missing"],
  ])("%s and %s", async (old, next, code) => {
    await twoRuns({ book: BOOK.slice(0, -1) });
    await compared("--out", "amendment");
    await runInto("breaks", { command: "reconcile", args: ["--received", "old"] });
    for (const member of ["0101", "0215"]) await runInto(`of-${member}`, { args: ["--member", member] });
    expect(await baxJson("compare", old, next)).toMatchObject({ exit: 2, codes: [code] });
  });

  test.each(["old", "new"])("a folder whose figures were edited, as %s", async (folder) => {
    await twoRuns();
    edit(`${folder}/members/0101/cash-adjustments.csv`, "-0.50", "-5.00");
    rehash(folder);
    const { exit, problems, same } = await compared();
    expect([exit, same, problems.at(-1)]).toMatchObject([2, undefined, { code: "folder-unverified", file: folder }]);
  });

  test("a folder that the key did not sign", async () => {
    await twoRuns({}, { args: ["--sign", "k.pem"] }, keyFiles("k"));
    expect(await compared("--key", "k.pub")).toMatchObject({
      exit: 2,
      codes: ["signature-missing", "folder-unverified"],
    });
  });

  test("a folder that is edited once it has been verified", async () => {
    await twoRuns(MORE_LONG);
    const makeFolder = fs.mkdirSync;
    vi.spyOn(fs, "mkdirSync").mockImplementationOnce((...args) => {
      edit("new/members/0101/opening-trades.csv", ",1210,", ",9210,");
      return makeFolder(...args);
    });
    const { exit, codes } = await compared("--out", "amendment");
    vi.restoreAllMocks();
    expect([exit, codes, fs.existsSync("amendment")]).toEqual([2, ["folder-unverified"], false]);
  });
});

describe("a stored folder compares with a new one", () => {
  const STORED = join(ROOT, "test/stored");
  const folders = filesUnder(STORED)
    .filter((path) => path.endsWith("manifest.json") && !path.includes("members"))
    .map((path) => [dirname(path), JSON.parse(read(join(STORED, path)))]);
  const ofMode = (...modes) => folders.filter(([, { mode }]) => modes.includes(mode));

  test.each(ofMode("convert", "dry-run"))("the run %s, with one more holding", async (name, { terms, options }) => {
    const old = join(STORED, name);
    const [, ...book] = read(join(old, "positions-before.csv")).trimEnd().split("\n");
    const [member] = book[0].split(",");
    workspace({ "terms.json": JSON.stringify(terms) });
    await runInto("new", {
      header: `${HEADER},netting`,
      book: [...book, `${member},ADDED,BAXU24,100,0,gross`],
      prices: read(join(ROOT, "input/prices.csv")),
      args: ["--terms", "terms.json", ...(options.fee ? ["--fee", options.fee] : [])],
    });
    const found = await baxJson("compare", old, "new", "--out", "amendment");
    expect(found).toMatchObject({ exit: 1, terms: [], prices: [], written: true });
    expect(found.members.find((each) => each.member === member).cashAdjustment).toBe("-5.00");
    expect(found.holdings.filter(({ lots }) => !lots)).toMatchObject([{ account: "ADDED", after: { long: 100 } }]);
    expect(found.options.filter((option) => !(option.name in options))).toEqual([]);
    expect((await bax("verify", "amendment")).status).toBe(0);
  });

  test.each(ofMode("reconcile"))("the reconciliation %s, once all is put right", async (name, { reconciliation }) => {
    workspace();
    const inputs = [
      "--positions",
      join(ROOT, "input/member/book.csv"),
      "--member",
      "0478",
      "--prices",
      join(ROOT, "input/prices.csv"),
    ];
    await bax("dry-run", inputs, "--out", "right");
    await bax("reconcile", inputs, "--received", "right", "--out", "new");
    const { exit, cleared } = await baxJson("compare", join(STORED, name), "new");
    expect([exit, cleared.length]).toEqual([0, reconciliation.breakCount]);
  });
});
