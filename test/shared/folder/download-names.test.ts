// A file that the web page takes out of a folder has a name of its own, and is still known as ours.
import { expect, test } from "vitest";
import { downloadName, nameInFolder } from "../../../src/shared/folder/download-names.js";
import { bax, baxJson, put, read } from "../../support/cli.js";
import { sampleWorkspace } from "../../support/transcripts.js";

const FINGERPRINT = "1a2b3c4d".repeat(8);

test.each([
  ["breaks.csv", "bax-cra-1a2b3c4d_breaks.csv", "breaks.csv"],
  ["corrections/cash.csv", "bax-cra-1a2b3c4d_corrections_cash.csv", "cash.csv"],
  ["members/A_1/statement.xlsx", "bax-cra-1a2b3c4d_members_A_1_statement.xlsx", "statement.xlsx"],
])("%s is downloaded as %s", (path, downloaded, name) => {
  expect([downloadName(FINGERPRINT, path), nameInFolder(`Downloads/${downloaded}`)]).toEqual([downloaded, name]);
});

test("a member's own name is left whole", () => {
  expect(nameInFolder("monday/my_breaks.csv")).toBe("my_breaks.csv");
});

test("the positions before the conversion are no received file, under their download's name too", async () => {
  sampleWorkspace();
  const book = "--positions input/member/book.csv --member 0478 --prices input/prices.csv".split(" ");
  await bax("dry-run", book, "--out", "out");
  const name = downloadName(FINGERPRINT, "members/0478/positions-before.csv");
  put({ [name]: read("out/members/0478/positions-before.csv") });
  expect((await baxJson("reconcile", book, "--received", name)).codes).toEqual(["received-not-comparable"]);
});
