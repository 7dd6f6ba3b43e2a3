import { machineMessages } from "../../../src/shared/problems/machine.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { failingWith } from "../../support/problem-examples.js";

testProblems(machineMessages, {
  "system-failed": failingWith(Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" })),
  "internal-error": failingWith(new Error("a description of the defect")),
});
