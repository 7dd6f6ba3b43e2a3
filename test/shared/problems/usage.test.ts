import { usageMessages } from "../../../src/shared/problems/usage.en.js";
import { HEADER } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { DRY, file, LIVE } from "../../support/problem-examples.js";

testProblems(usageMessages, {
  "option-missing": () => LIVE.slice(0, -2),
  "option-invalid": () => [...DRY, "--fee", "free"],
  "strict-warnings": file(`${HEADER}\n0101,A,BAXU24,1,1`, "--strict"),
  "option-conflict": () => [...DRY, "--whole-market", "--member", "0101"],
});
