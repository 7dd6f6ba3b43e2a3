import { expect, test } from "vitest";
import { reconciled } from "../../support/reconciling.js";

const BOOK = ["N-10,BAXU24,80,0", "N-11,BAXU24,0,15", "HOUSE,BAXU24,0,310"];
const CASH = ["member;account;contract;amount", "1;N-10;BAXU24;-4.00", "1;N-11;BAXU24;0.75", "1;HOUSE;BAXU24;15.50"];

test.each([
  "TRAILER;3;;12.25",
  "T;3;;12.25",
  "9;000003;;12.25",
  "9999;3;;20.25",
  "END;3;;12.25",
  "\nT;3;;12.25",
  "99;;;3",
])("%j sums up the cash above it", async (trailer) =>
  expect(await reconciled(BOOK, [...CASH, trailer])).toMatchObject({ exit: 0, codes: [] }),
);

test.each([
  ["TRAILER;4;;12.25", "row-count-disagrees"],
  ["TRL;3;;12.26", "trailer-total-disagrees"],
])("%s shows that rows were lost", async (trailer, code) =>
  expect(await reconciled(BOOK, [...CASH, trailer])).toMatchObject({ exit: 2, codes: [code] }),
);

const reversed = (line) => line.split(";").reverse().join(";");
const withRemark = (line, at) => `${line};${at === 0 ? "Remarks" : "checked"}`;

test.each([
  ["in another order", reversed],
  ["with a column of remarks", withRemark],
])("a trailer sums up the cash above it when the columns are %s", async (_, change) =>
  expect(await reconciled(BOOK, [...CASH, "TRAILER;3;;12.25"].map(change))).toMatchObject({ exit: 0, codes: [] }),
);

test("an account called TRL is cash, even if its member and its amount look like a count and a sum", async () => {
  const lines = ["member;account;amount", "1;A;-1.00", "1;TRL;-1.00"];
  expect(await reconciled(["A,BAXU24,20,0", "TRL,BAXU24,20,0"], lines)).toMatchObject({ exit: 0, breaks: [] });
});

test("in another order, a trailer that does not agree is never set aside", async () => {
  const { breaks } = await reconciled(BOOK, [...CASH, "TRAILER;4;;12.25"].map(reversed));
  expect(breaks).toContainEqual(expect.objectContaining({ member: "TRAILER", cause: "unexpected" }));
});

test("a row of member 9999 that does not total the rows above it is cash", async () => {
  const { breaks } = await reconciled(BOOK, [...CASH, "9999;3;;7.00"]);
  expect(breaks).toContainEqual(expect.objectContaining({ member: "9999", account: "3", received: "7.00" }));
});
