import fs from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, read } from "../support/cli.js";
import { IS_POSIX } from "../support/systems.js";
import { needsOtherPrograms, PAGES, runTranscript, transcriptOf } from "../support/transcripts.js";

test.skipIf(!IS_POSIX).each(PAGES.filter((page) => transcriptOf(page).length > 0 && !needsOtherPrograms(page)))(
  "the commands in %s work as written",
  (page) => runTranscript(page),
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = [...read(join(ROOT, page)).matchAll(/\]\(([^)#]+)[^)]*\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !fs.existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test("the runbook runs under the profile that it saves, and git ignores the keys that it makes", () => {
  const commands = transcriptOf("docs/runbook.md")
    .map(([command]) => command)
    .join("\n");
  expect(new Set(commands.match(/(?<=--profile )\S+/g))).toEqual(new Set(commands.match(/(?<=--save-profile )\S+/g)));
  expect(read(join(ROOT, ".gitignore")).split("\n")).toContain("*.pem");
});
