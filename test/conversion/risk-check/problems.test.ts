import { riskCheckMessages } from "../../../src/conversion/risk-check/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { FRIDAY, risk } from "../../support/problem-examples.js";

testProblems(riskCheckMessages, {
  "risk-no-bax": risk(FRIDAY.replaceAll("BAX", "CGB")),
  "risk-months-absent": risk(FRIDAY.replace(/^.{18,29}202603 .*\n/gm, "")),
  "risk-check-failed": risk(FRIDAY.replaceAll("950736", "950737")),
});
