import { packMessages } from "../../../src/folders/pack/problems.en.js";
import { runInto } from "../../support/comparing.js";
import { testProblems } from "../../support/problem-documented.js";

testProblems(packMessages, {
  "pack-reconciliation": async () => {
    await runInto("run");
    await runInto("breaks", { command: "reconcile", args: ["--received", "run"] });
    return ["pack", "breaks", "--out", "out"];
  },
});
