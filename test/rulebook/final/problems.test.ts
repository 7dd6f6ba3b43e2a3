import { finalMessages } from "../../../src/rulebook/final/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { given } from "../../support/problem-examples.js";
import { corraFrom, fixingsFile } from "../fixings.js";
import { RULEBOOK_LIST } from "../problem-list.js";

const JULY = corraFrom("2024-07-01", "2024-07-31");
const settle =
  (...args) =>
  () => ["final-settlement", ...args];
const fixings = (rows) =>
  given({ "corra.csv": fixingsFile(rows) }, ["final-settlement", "COAN24", "--fixings", "corra.csv"]);

const examples = {
  "contracts-or-book": settle("CRAU24", "--positions", "positions.csv"),
  "final-converted": settle("BAXU24"),
  "final-none": settle("BAXM26"),
  "cdor-contracts": settle("BAXH24", "BAXM24", "--cdor", "4.9625"),
  "cdor-two-quotes": settle("BAXM24", "--cdor", "4.96", "4.97"),
  "no-fixings": fixings([]),
  "fixing-missing": fixings(JULY.toSpliced(3, 1)),
  "fixings-end": fixings(JULY.slice(0, 10)),
  "fixing-twice": fixings([...JULY, JULY[0]]),
  "fixings-like-fractions": fixings(JULY.map(([date]) => [date, "0.0475"])),
  "fixing-on-closed-day": fixings([...JULY, ["2024-07-06", "4.9"]]),
  "fixing-jump": fixings(JULY.with(0, ["2024-07-02", "0"])),
};

testProblems(finalMessages, examples, RULEBOOK_LIST);
