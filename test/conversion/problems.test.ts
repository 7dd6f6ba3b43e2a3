import { conversionMessages } from "../../src/conversion/problems.en.js";
import { testProblems } from "../support/problem-documented.js";
import { BALANCED, DRY, given, LIVE } from "../support/problem-examples.js";

testProblems(conversionMessages, {
  "fingerprint-differs": given({ "positions.csv": BALANCED }, [...LIVE, "--expect", "0".repeat(64)]),
  "verdict-incomplete": () => [...DRY, "--complete"],
  "not-convertible": () => ["explain", "BAXM24", "--cra-price", "95"],
});
