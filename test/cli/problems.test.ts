import { usageMessages } from "../../src/shared/problems/usage.en.js";
import { HEADER } from "../support/cli.js";
import { testProblems } from "../support/problem-documented.js";
import { DRY, file, given, LIVE } from "../support/problem-examples.js";

testProblems(usageMessages, {
  usage: () => ["terms", "--colour"],
  "option-missing": () => LIVE.slice(0, -2),
  "option-repeated": () => [...LIVE, "--out", "again"],
  "option-dash": () => [...DRY, "–strict"],
  "option-empty": () => [...DRY, "--out"],
  "option-invalid": () => [...DRY, "--fee", "free"],
  "terms-invalid": given({ "terms.json": '{"spread":0.3}' }, ["terms", "--terms", "terms.json"]),
  "not-convertible": () => ["explain", "BAXM24", "--cra-price", "95"],
  "strict-warnings": file(`${HEADER}\n0101,A,BAXU24,1,1`, "--strict"),
  "option-conflict": () => [...DRY, "--whole-market", "--member", "0101"],
});
