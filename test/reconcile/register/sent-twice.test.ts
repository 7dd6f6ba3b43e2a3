import { expect, test } from "vitest";
import { reconciled, TRADES } from "../../support/reconciling.js";

const [BOOK, KINDS] = [
  ["A,BAXU24,10,0", "B,BAXU24,4,0"],
  ["--kinds", "opening"],
];
const [A, B] = ["A,CRAU24,BUY,10,95.395", "B,CRAU24,BUY,4,95.395"];
const beside = (rows, other) =>
  reconciled(BOOK, [TRADES, ...rows], { files: { other }, args: ["--received", "other", ...KINDS] });

test.each([
  ["a copy", [A, B], [TRADES, A, B].join("\n")],
  ["a part of it, saved another way", [A, B], "Compte;Contrat;Sens;Qté;Prix\nB;CRAU24;Achat;4;95,395"],
  ["a copy whose rows are wrong", [A, B.replace("395", "4")], [TRADES, B.replace("395", "4")].join("\n")],
])("a file beside %s is refused, and both are named", async (_, rows, other) => {
  const { exit, problems } = await beside(rows, other);
  expect([exit, problems]).toMatchObject([
    2,
    [{ code: "received-twice", message: expect.stringMatching(/"other".*"r"/) }],
  ]);
});

test("a file that is named twice is refused", async () => {
  const { codes } = await reconciled(BOOK, [TRADES, A, B], { args: ["--received", "r", ...KINDS] });
  expect(codes).toEqual(["received-twice"]);
});

test("equal halves of a trade may be in two files", async () => {
  const half = "A,CRAU24,BUY,5,95.395";
  expect((await beside([half, B], [TRADES, half].join("\n"))).exit).toBe(0);
});

test("a row booked twice in one file is a break", async () => {
  const { exit, causes } = await beside([A, A], [TRADES, B].join("\n"));
  expect([exit, causes]).toMatchObject([1, [{ cause: "duplicate" }]]);
});

// Ten long receive $0.50, and eight short pay $0.40.
test.each([
  ["by account", "account,cash_adjustment\nA,-0.10"],
  ["for the member", "account,cash_adjustment\nAll,-0.10"],
  ["by position, with no side", "account,contract,cash_adjustment\nA,BAXU24,-0.10"],
  ["for the short side alone", "account,contract,side,cash_adjustment\nA,BAXU24,SHORT,0.40"],
])("the cash of longs and shorts that comes %s in two files is refused", async (_, other) => {
  const { codes } = await reconciled(["A,BAXU24,10,8,,gross"], [other], {
    files: { other },
    args: ["--received", "other"],
  });
  expect(codes).toEqual(["received-twice"]);
});

test("equal halves of an account's net cash may be in two files", async () => {
  const other = "account,cash_adjustment\nA,-0.05";
  const { exit } = await reconciled(["A,BAXU24,10,8,,gross"], [other], {
    files: { other },
    args: ["--received", "other"],
  });
  expect(exit).toBe(0);
});
