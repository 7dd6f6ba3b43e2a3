import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { bax, baxJson, MARKET, put, read, workspace } from "../support/cli.js";
import { MARKS, POSITIONS, reconciled } from "../support/reconciling.js";

const BOOK = ["A,BAXU24,10,0", "B,BAXZ24,0,4"];
const kindsIn = ({ compared }) => compared.map(({ kind }) => kind);

describe("no false all-clear", () => {
  async function against(change, received = ["sent"], more = []) {
    workspace();
    await bax("convert", MARKET, "--out", "live", "--xlsx");
    fs.cpSync("live/members/0478", "sent", { recursive: true });
    change();
    const result = await baxJson("reconcile", MARKET, "--member", "0478", "--received", received, more);
    return { ...result, named: result.causes?.map(({ cause, breaks }) => `${cause} ${breaks}`) };
  }
  const rewrite = (name, change) => () => put({ [`sent/${name}`]: change(read(`sent/${name}`)) });
  const headerOnly = (text) => `${text.split("\n")[0]}\n`;

  test("the folder as sent is clean, and what was skipped is named", async () => {
    const result = await against(() => {}, ["sent"], ["--strict"]);
    expect([result.exit, kindsIn(result).length, result.skippedFiles.length]).toEqual([0, 6, 9]);
  });

  test("so is the whole market's, whose other members are left out with a warning", async () => {
    expect(await against(() => {}, ["live"])).toMatchObject({
      exit: 0,
      codes: Array(5).fill("received-other-members"),
    });
  });

  test.each([
    ["an emptied file", rewrite("cash-adjustments.csv", headerOnly), ["missing 12"]],
    ["an emptied file of trades", rewrite("opening-trades.csv", headerOnly), ["missing 12"]],
    ["an absent file", () => fs.rmSync("sent/liquidation-trades.csv"), ["missing 12"]],
    ["absent openings", () => fs.rmSync("sent/opening-trades.csv"), ["missing 12"]],
    ["absent cash adjustments", () => fs.rmSync("sent/cash-adjustments.csv"), ["missing 12"]],
    [
      "a file that lacks its last row",
      rewrite("positions-after.csv", (text) => text.replace(/.*\n$/, "")),
      ["missing 1"],
    ],
    ["a doubled file", rewrite("mark-to-market.csv", (text) => text + text), ["duplicate 12"]],
    [
      "another member's file",
      () => fs.copyFileSync("live/members/0342/cash-adjustments.csv", "sent/cash-adjustments.csv"),
      ["missing 12", "unexpected 4"],
    ],
    [
      "another member's file beside ours",
      () => fs.copyFileSync("live/members/0342/cash-adjustments.csv", "sent/more.csv"),
      ["unexpected 4"],
    ],
  ])("%s has breaks", async (_, change, named) => expect(await against(change)).toMatchObject({ exit: 1, named }));

  test.each([
    ["a second copy", () => fs.copyFileSync("sent/settlement-prices.csv", "sent/copy.csv"), ["sent"], "received-twice"],
    ["a file of no bytes", rewrite("mark-to-market.csv", () => ""), ["sent"], "file-empty"],
    ["a header alone", rewrite("cash-adjustments.csv", headerOnly), ["sent/cash-adjustments.csv"], "received-nothing"],
    [
      "amounts with no account, even in a folder",
      () => put({ "sent/more.txt": "Book,contract,amount\nA,BAXU24,500" }),
      ["sent"],
      "column-missing",
    ],
    ["an empty folder", () => fs.mkdirSync("none"), ["none"], "received-nothing"],
    [
      "one of our files that holds nothing to compare",
      () => {},
      ["sent/positions-before.csv"],
      "received-not-comparable",
    ],
  ])("%s is an error", async (_, change, received, code) =>
    expect(await against(change, received)).toMatchObject({ exit: 2, codes: [code] }),
  );

  test("one kind of trade by name is a warning, and --kinds makes the other missing", async () => {
    const one = ["sent/opening-trades.csv"];
    expect(await against(() => {}, one)).toMatchObject({
      exit: 0,
      problems: [{ message: expect.stringContaining("No liquidation trades") }],
    });
    expect((await against(() => {}, ["sent/liquidation-trades.csv"])).problems[0].message).toContain(
      "No opening trades",
    );
    expect(await against(() => {}, one, ["--kinds", "opening,liquidation"])).toMatchObject({
      exit: 1,
      named: ["missing 12"],
      codes: ["breaks-found"],
    });
  });

  test("--kinds lets a folder hold less", async () => {
    const result = await against(() => fs.rmSync("sent/cash-adjustments.csv"), ["sent"], ["--kinds", "opening"]);
    expect([result.exit, result.notCompared]).toEqual([0, [{ kind: "cash-adjustment", why: "not-received" }]]);
  });

  test("marks alone prove nothing when step 3 was skipped", async () => {
    const prices = "contract,settle\nCRAU24,95.395\nCRAZ24,95.565";
    const marks = [MARKS, "A,BAXU24,LONG,10,-215"];
    expect((await reconciled(BOOK, marks, { prices })).codes).toEqual(["received-nothing"]);
    const { notCompared } = await reconciled(BOOK, marks, {
      prices,
      files: { after: `${POSITIONS}\nA,CRAU24,10,0` },
      args: ["--received", "after"],
    });
    expect(notCompared).toContainEqual({ kind: "mark-to-market", why: "no-previous-price" });
    expect((await reconciled(BOOK, marks, { prices, args: ["--kinds", "opening"] })).exit).toBe(1);
    const required = await reconciled(BOOK, [POSITIONS, "A,CRAU24,10,0"], {
      prices,
      args: ["--kinds", "position,mark-to-market"],
    });
    expect(required).toMatchObject({ exit: 2, codes: ["marks-not-computed"] });
  });

  test("a flat gross account with no trades at all is missing them, not netted", async () => {
    expect(
      (await reconciled(["A,BAXU24,3,3"], [POSITIONS, "A,CRAU24,3,3"], { args: ["--kinds", "opening"] })).stakes,
    ).toEqual(["missing 6 null"]);
  });
});
