import { comparisonMessages } from "../../../src/folders/compare/problems.en.js";
import { BOOK, runInto, UNMARKED_PRICES } from "../../support/comparing.js";
import { testProblems } from "../../support/problem-documented.js";

const COMPARE = ["compare", "old", "new"];
const BREAKS = { command: "reconcile", book: BOOK.slice(1), args: ["--received", "old"] };

/** After a run into `old`, and whatever `ofNew` says into `new`. */
const after =
  (ofNew, args = COMPARE) =>
  async () => {
    await runInto("old");
    await runInto("new", ofNew);
    return args;
  };

testProblems(comparisonMessages, {
  "runs-differ": after({ args: ["--fee", "1"] }),
  "breaks-open": after(BREAKS, ["compare", "new", "new"]),
  "compare-kinds": after(BREAKS),
  "compare-other-member": after({}, ["compare", "old/members/0101", "new/members/0215"]),
  "amendment-marks": after({ prices: UNMARKED_PRICES }, [...COMPARE, "--out", "out"]),
  "amendment-of-breaks": after(BREAKS, ["compare", "new", "new", "--out", "out"]),
});
