import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ComparisonFacts } from "./problems.js";

const { count, quote } = ENGLISH_FORMATS;

const KINDS = {
  run: "a run",
  reconciliation: "a reconciliation",
  amendment: "an amendment",
  "roll-call": "a roll call",
};

export const comparisonMessages: Messages<ComparisonFacts> = {
  "runs-differ": ({ isAmended }) =>
    `The two runs differ${isAmended ? ", and the amendment leads from the old one to the new" : ""}. Check that every change is one that was meant.`,
  "breaks-open": (facts) =>
    `Breaks that are new or still open: ${count(facts.count)}. The newer reconciliation gives the next step for each that it found.`,
  "compare-kinds": ({ before, after }) =>
    `The old folder is ${KINDS[before]}, and the new one is ${KINDS[after]}. Give two runs, or two reconciliations.`,
  "compare-other-member": ({ member }) =>
    `The other folder is member ${quote(member)}'s, and this one has nothing of that member. Give two folders of the same member, or two top folders.`,
  "amendment-marks": () =>
    "Only one of the runs has a mark-to-market, so an amendment would book all of it or take all of it back. Give both runs their previous prices.",
  "amendment-of-breaks": () =>
    "Two reconciliations have no amendment, so leave out --out. The entries to book are in the newer one's corrections.",
};
