import { rulebookMessages } from "../../src/rulebook/problems.en.js";
import { testProblems } from "../support/problem-documented.js";
import { given } from "../support/problem-examples.js";
import { fixingsFile } from "./fixings.js";
import { RULEBOOK_LIST } from "./problem-list.js";

const examples = {
  "option-needed": () => ["final-settlement", "BAXM24"],
  "fixing-range": given({ "corra.csv": fixingsFile([["2024-07-02", "95.2"]]) }, [
    "final-settlement",
    "COAN24",
    "--fixings",
    "corra.csv",
  ]),
};

testProblems(rulebookMessages, examples, RULEBOOK_LIST);
