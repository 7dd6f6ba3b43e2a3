import { machineMessages } from "../../src/wording/en/machine-messages.js";
import { put } from "../support/cli.js";
import { testProblems } from "./documented.js";
import { afterRun, DRY, failingWith, given } from "./examples.js";

testProblems(machineMessages, {
  "folder-occupied": given({ "out/mine.txt": "" }, [...DRY, "--out", "out"]),
  "folder-touched": afterRun(() => put({ "out/mine.txt": "" }), [...DRY, "--out", "out"]),
  "system-failed": failingWith(Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" })),
  interrupted: () => DRY,
  "internal-error": failingWith(new Error("a description of the defect")),
});
