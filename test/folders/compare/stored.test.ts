// An amendment, archives and a profile of an earlier release. test/stored/README.md says what they hold.
import fs from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { baxJson, csvFilesIn, ROOT, workspace } from "../../support/cli.js";

const KEY = ["--key", "public-key.txt"];
const BOOK = ["--positions", "exports/book.txt", "--prices", "exports/prices.csv", "--profile", "profile.json"];
/** The fingerprints of member 0101 in the two runs, as that release gave them. */
const FIRST = "4b30fdadfd7fce80852404510ed2a3e235d75df460bb9a2c0c520c2efccc8501";
const SECOND = "d4148df58921716e5c9689966f47d06c896099e10768bb494f256c57539b2c3e";

beforeEach(() => void fs.cpSync(join(ROOT, "test/stored/amendment-format-1"), workspace(), { recursive: true }));

test.each([
  ["archives/first.zip", { mode: "convert", member: "0101", fingerprint: FIRST }],
  ["archives/second.zip", { mode: "convert", member: "0101", fingerprint: SECOND }],
  ["archives/amendment.zip", { mode: "amendment", member: "0101", oldFingerprint: FIRST, newFingerprint: SECOND }],
  ["amendment/members/0101", { mode: "amendment", member: "0101", oldFingerprint: FIRST, newFingerprint: SECOND }],
  ["amendment", { mode: "amendment", member: null }],
])("%s verifies, with its signature", async (path, expected) =>
  expect(await baxJson("verify", path, KEY)).toMatchObject({ exit: 0, problems: [], signature: "valid", ...expected }),
);

test("the two archives compare, and give the stored amendment's entries byte for byte", async () => {
  const found = await baxJson("compare", "archives/first.zip", "archives/second.zip", KEY, "--out", "again");
  // Two more long contracts receive five cents each.
  expect(found).toMatchObject({ exit: 1, members: [{ member: "0101", cashAdjustment: "-0.10" }] });
  expect(csvFilesIn("again")).toEqual(csvFilesIn("amendment/members/0101"));
});

test("the amendment can still be packed, into an archive that verifies", async () => {
  expect(await baxJson("pack", "amendment", KEY, "--out", "packed")).toMatchObject({ exit: 0, problems: [] });
  expect(await baxJson("verify", "packed/0101.zip", KEY)).toMatchObject({ exit: 0, newFingerprint: SECOND });
});

test("the corrected book reconciles with the second archive, and the amendment clears the first one's entries", async () => {
  const breaksAgainst = async (...names) => {
    const { breaks } = await baxJson("reconcile", BOOK, "--received", ...names.map((name) => `archives/${name}.zip`));
    return breaks.map(({ kind }) => kind).sort();
  };
  expect(await breaksAgainst("second")).toEqual([]);
  expect(await breaksAgainst("first")).toEqual([
    "cash-adjustment",
    "liquidation",
    "mark-to-market",
    "opening",
    "position",
  ]);
  expect(await breaksAgainst("first", "amendment")).toEqual([]);
});

test.each([
  ["archives/amendment.zip", "archives/first.zip"],
  ["archives/first.zip", "amendment/members/0101"],
])("%s and %s reconcile as complete, and name what is out of date", async (...received) => {
  const found = await baxJson("reconcile", BOOK, "--received", ...received, "--complete", "--strict");
  expect(found).toMatchObject({ exit: 0, problems: [], verdict: "complete" });
  expect(found.notes.filter(({ code }) => code === "received-out-of-date").map(({ file }) => file)).toEqual([
    "archives/first.zip/positions-after.csv",
    "archives/first.zip/settlement-prices.csv",
  ]);
});

test("the amendment is refused beside the archive that already has it", async () =>
  expect(await baxJson("reconcile", BOOK, "--received", "archives/second.zip", "archives/amendment.zip")).toMatchObject(
    { exit: 2, codes: ["amendment-twice"] },
  ));

test("the profile reads the member's book as the live run had it, and its register and cash as complete", async () => {
  const run = await baxJson("dry-run", BOOK, "--cleared", "exports/cleared.csv");
  expect(run).toMatchObject({ exit: 0, problems: [], fingerprint: SECOND });
  const found = await baxJson("reconcile", BOOK, "--received", "exports/register.csv", "exports/cash.xlsx");
  expect(found).toMatchObject({ exit: 0, problems: [], verdict: "complete", breaks: [] });
});
