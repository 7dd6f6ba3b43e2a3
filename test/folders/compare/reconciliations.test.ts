import { beforeEach, expect, test } from "vitest";
import { bax, baxJson, put, read, workspace } from "../../support/cli.js";
import { BOOK, compared, runInto } from "../../support/comparing.js";
import { rehash } from "../../support/tamper.js";

beforeEach(async () => {
  workspace();
  await runInto("right");
});

/** Reconciles the right run's files, each changed as given, into the folder `name`. */
function reconciled(name, changes, ...args) {
  const files = Object.entries(changes).map(([file, change]) => {
    put({ [`${file}.csv`]: change(read(`right/${file}.csv`)) });
    return `${file}.csv`;
  });
  return runInto(name, { command: "reconcile", args: ["--received", ...files, ...args] });
}

const asItIs = (text) => text;
const cash = (...edits) => ({
  "cash-adjustments": (text) => edits.reduce((all, [from, to]) => all.replace(from, to), text),
});
const [OF_0101, OF_0215, OF_0478] = [
  ["-0.50,CAD", "-0.51,CAD"],
  [",0.50,CAD", ",0.53,CAD"],
  ["-0.20,CAD", "-0.27,CAD"],
];

test("breaks are new, still open or cleared, and each is as reconcile gave it", async () => {
  const old = await reconciled("old", cash(OF_0101, OF_0215));
  const next = await reconciled("new", cash([",0.50,CAD", ",0.59,CAD"], OF_0478));
  const found = await compared();
  expect([found.exit, found.cleared, found.stillOpen, found.new]).toEqual([
    1,
    [old.breaks[0]],
    [next.breaks[0]],
    [next.breaks[1]],
  ]);
  expect((await bax("compare", "old", "new")).stdout).toMatch(
    /1 new, 1 still open, and 1 cleared.*0478.*0215.*0\.59.*0101/s,
  );
  expect((await bax("compare", "old", "new", "--lang", "fr")).stdout).toMatch(/Toujours en suspens.*0,59/s);
});

test("with every break cleared, the exit status is 0", async () => {
  await reconciled("old", cash(OF_0101));
  await reconciled("new", cash());
  expect(await compared()).toMatchObject({ exit: 0, new: [], stillOpen: [], cleared: [{ member: "0101" }] });
});

test.each([
  ["its kind", { "liquidation-trades": asItIs, "opening-trades": asItIs }, []],
  ["its member", cash(), ["--member", "0215"]],
])("a break stays open if %s was not compared again", async (_, files, args) => {
  const { breaks } = await reconciled("old", cash(OF_0101));
  await reconciled("new", files, ...args);
  expect(await compared()).toMatchObject({ exit: 1, stillOpen: breaks, notCompared: breaks, cleared: [] });
  expect((await bax("compare", "old", "new")).stdout).toContain("was not compared");
});

/** The right cash of each account. In that of 0101, -0.50 and 0.20 add up to -0.30. */
const byAccount = (of0101 = "-0.30") => ({
  "cash-adjustments": () => `member,account,amount\n0101,FIRM,${of0101}\n0215,OMNI,0.50\n0478,FIRM,-0.20\n`,
});

test("a break by position stays open if the newer cash was compared only by account", async () => {
  const { breaks } = await reconciled("old", cash(OF_0101, [",0.20,CAD", ",0.21,CAD"]));
  expect(breaks).toHaveLength(2);
  expect(await reconciled("new", byAccount())).toMatchObject({ breaks: [] });
  expect(await compared()).toMatchObject({ exit: 1, stillOpen: breaks, notCompared: breaks, cleared: [] });
});

test.each([
  ["account", byAccount()],
  ["position", cash()],
])("a break in an account's total is cleared by the right cash for each %s", async (_, files) => {
  const { breaks } = await reconciled("old", byAccount("-0.31"));
  expect(breaks).toHaveLength(1);
  await reconciled("new", files);
  expect(await compared()).toMatchObject({ exit: 0, stillOpen: [], cleared: breaks });
});

test("breaks at one place are counted one for one, and the one that went is the one cleared", async () => {
  const row = (amount) => `cash-adjustment,0101,'=X,BAXU24,LONG,row,,${amount},${amount},unexpected,cash.csv:2\n`;
  for (const [name, amounts] of [
    ["old", ["1.00", "2.00", "3.00"]],
    ["new", ["3.00", "1.00"]],
  ]) {
    await reconciled(name, cash());
    put({ [`${name}/breaks.csv`]: read(`${name}/breaks.csv`) + amounts.map(row).join("") });
    rehash(name);
  }
  expect(await compared()).toMatchObject({
    new: [],
    stillOpen: [{}, {}],
    cleared: [{ account: "=X", received: "2.00" }],
  });
  expect(await baxJson("compare", "new", "old")).toMatchObject({ new: [{ received: "2.00" }], cleared: [] });
});

test("those of two members cannot be compared", async () => {
  await reconciled("old", cash(), "--member", "0101");
  await reconciled("new", cash(), "--member", "0215");
  expect(await compared()).toMatchObject({ exit: 2, codes: ["compare-other-member"] });
});

test.each([
  ["a wrong amount", OF_0101],
  ["a missing row", [/.*-0\.50,CAD.*\n/, ""]],
])("%s stays open if the newer amount passes only by the tolerance", async (_, mistake) => {
  await reconciled("old", cash(mistake, OF_0215));
  const { tolerated } = await reconciled("new", cash(OF_0101, OF_0478), "--tolerance", "0.10");
  const ofOld = tolerated.filter(({ member }) => member === "0101");
  expect(await compared()).toMatchObject({
    exit: 1,
    new: [],
    stillOpen: ofOld,
    tolerated: [{ received: "-0.51" }],
    cleared: [{ member: "0215" }],
  });
  expect((await bax("compare", "old", "new")).stdout).toMatch(/1 still open.*only by the tolerance.*0101/s);
  expect((await bax("compare", "old", "new", "--lang", "fr")).stdout).toContain("seule la tolérance");
});

function withoutMembersList(name) {
  const manifest = JSON.parse(read(`${name}/manifest.json`));
  delete manifest.reconciliation.membersCompared;
  put({ [`${name}/manifest.json`]: `${JSON.stringify(manifest, null, 2)}\n` });
  rehash(name);
}

test.each([
  ["", []],
  [", in folders of an earlier release", ["old", "new"]],
])("a break stays open if the newer book lacks its member%s", async (_, earlier) => {
  const { breaks } = await reconciled("old", cash(OF_0101));
  put({ "rest.csv": read("right/cash-adjustments.csv").replace(/.*,0101,.*\n/g, "") });
  const book = BOOK.filter((row) => !row.startsWith("0101"));
  await runInto("new", { command: "reconcile", book, args: ["--received", "rest.csv"] });
  earlier.forEach(withoutMembersList);
  expect(await compared()).toMatchObject({ exit: 1, notCompared: breaks, cleared: [] });
});

test("folders of an earlier release clear a break if they are of the same book", async () => {
  await reconciled("old", cash(OF_0101));
  await reconciled("new", cash());
  ["old", "new"].forEach(withoutMembersList);
  expect(await compared()).toMatchObject({ exit: 0, cleared: [{ member: "0101" }] });
});

test("a stranger's row that is no longer sent is cleared", async () => {
  await reconciled("old", cash([/(.*),0101,(.*\n)/, "$&$1,0777,$2"]));
  await reconciled("new", cash());
  expect(await compared()).toMatchObject({ exit: 0, cleared: [{ member: "0777" }] });
});
