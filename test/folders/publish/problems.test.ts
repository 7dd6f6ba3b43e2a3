import { publishMessages } from "../../../src/folders/publish/problems.en.js";
import { bax, put } from "../../support/cli.js";
import { runInto } from "../../support/comparing.js";
import { keyFiles } from "../../support/keys.js";
import { testProblems } from "../../support/problem-documented.js";
import { afterRun, BALANCED, DRY, given, LIVE } from "../../support/problem-examples.js";

testProblems(publishMessages, {
  "folder-unsigned": async () => {
    put({ ...keyFiles("k"), "positions.csv": BALANCED });
    await bax(LIVE);
    return [...LIVE, "--sign", "k.pem"];
  },
  "rehearsal-replaced": async () => {
    await runInto("old");
    return ["dry-run", "--positions", "old.csv", "--prices", "old-prices.csv", "--fee", "1", "--out", "old"];
  },
  "folder-occupied": given({ "out/mine.txt": "" }, [...DRY, "--out", "out"]),
  "folder-touched": afterRun(() => put({ "out/mine.txt": "" }), [...DRY, "--out", "out"]),
});
