// What the package ships about the rulebook's output.
import { expect, test } from "vitest";
import { checkRows, installAlone, programOfJson, typeErrors } from "../support/library.js";
import { sampleWorkspace } from "../support/transcripts.js";

test("each command's JSON has its shipped type, and the estimates fit their Table Schema", async () => {
  sampleWorkspace();
  installAlone();
  const program = await programOfJson([
    "contract BAXU24 CRAU24 R1ZM19",
    "daily-settlement --tape input/tape.csv --prices input/previous-prices.csv --out estimates.csv",
    "final-settlement --positions input/member/book.csv --member 0478 --prices input/prices.csv --fixings input/corra.csv",
    "swap-price R1ZM19 --fixed-rate 1.00 --on 2018-02-15 --cdor-fixings input/swap/cdor.csv --fixings input/swap/corra.csv --history input/swap/history.csv --curve input/swap/curve.csv",
  ]);
  expect(program.match(/^ {2}"status": "ok"/gm)).toHaveLength(4);
  expect(typeErrors(program)).toBe("");
  expect(checkRows("estimates.csv", "estimates.csv")).toBeGreaterThan(0);
});
