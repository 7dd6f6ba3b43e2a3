import { expect, test } from "vitest";
import { POSITIONS, reconciled, TRADES } from "../support/reconciling.js";

const CONVERSION = [`${TRADES},counterparty`, "A,BAXU24,SELL,10,95.0736,0961F", "A,CRAU24,BUY,10,95.395,0961F"];
const monday = (contract, ...positions) =>
  reconciled(["A,BAXU24,10,0"], [...CONVERSION, `A,${contract},BUY,4,95.1,0215`], {
    files: { after: [POSITIONS, "A,CRAU24,10,0", ...positions].join("\n") },
    args: ["--received", "after"],
  });

test.each([
  ["BAXU24", "not-converted"],
  ["BAXZ24", "unexpected"],
])("%s in Monday's positions is a break, although an ordinary trade would explain it", async (contract, cause) =>
  expect((await monday(contract, `A,${contract},4,0`)).found).toEqual([`A,${contract},,row,,L4 S0,4,${cause}`]),
);

test("a trade in a converted BAX calls for no position, and is warned of", async () =>
  expect(await monday("BAXU24")).toMatchObject({ exit: 0, codes: ["received-converted-bax"] }));

test("an ordinary trade explains a position in a BAX that does not convert", async () =>
  expect(await monday("BAXM24", "A,BAXM24,4,0")).toMatchObject({ exit: 0, codes: [] }));
