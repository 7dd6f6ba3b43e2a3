import fs from "node:fs";
import { rollCallMessages } from "../../../src/folders/roll-call/problems.en.js";
import { put } from "../../support/cli.js";
import { BOOK, runInto } from "../../support/comparing.js";
import { testProblems } from "../../support/problem-documented.js";

const replying = (prepare) => async () => {
  await runInto("run", { args: ["--whole-market"] });
  return ["roll-call", "run", await prepare()];
};
const dryRun = (given) => replying(async () => (await runInto("reply", given)).out);

testProblems(rollCallMessages, {
  "roll-call-open": dryRun({ book: ["0101,FIRM,BAXU24,9,0"] }),
  "roll-call-not-market": async () => ["roll-call", (await runInto("run")).out, "run"],
  "reply-foreign": replying(() => "run.csv"),
  "reply-too-large": replying(() => {
    put({ "reply/manifest.json": "" });
    fs.truncateSync("reply/manifest.json", 2 ** 23);
    return "reply";
  }),
  "reply-not-dry-run": dryRun({ command: "convert" }),
  "reply-from-run": dryRun({ book: BOOK }),
});
