// The manual's commands are transcripts: each `$` line of a console block is run through the built command,
// in order, and must print the lines under it. `…` stands for anything. It must exit 0, unless it ends in `# exit N`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BUILT, ROOT, read, workspace } from "../support/cli.js";
import { IS_POSIX } from "../support/systems.js";

const PAGES = [
  "README.md",
  "input/README.md",
  ...fs
    .readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function transcriptOf(page) {
  const blocks = [...read(join(ROOT, page)).matchAll(/```console\n(.*?)```/gs)].map(([, block]) =>
    block.replaceAll("\\\n", ""),
  );
  return blocks.flatMap((block) => block.split(/^\$ /m).slice(1)).map((step) => step.trimEnd().split("\n"));
}

test.skipIf(!IS_POSIX).each(PAGES.filter((page) => transcriptOf(page).length > 0))(
  "the commands in %s work as written",
  (page) => {
    workspace();
    fs.cpSync(join(ROOT, "input"), "input", { recursive: true });
    for (const [command, ...shown] of transcriptOf(page)) {
      const { status, stdout } = spawnSync(
        "bash",
        ["-c", `exec 2>&1; bax-cra() { "${process.execPath}" "${BUILT}" "$@"; }; ${command}`],
        { encoding: "utf8" },
      );
      expect(status, `${command}\n${stdout}`).toBe(Number(/# exit (\d)$/.exec(command)?.[1] ?? 0));
      const pieces = shown
        .flatMap((line) => line.split("…"))
        .map((piece) => piece.trim().replace(/[^\w\s]/gu, (mark) => `\\u{${mark.codePointAt(0).toString(16)}}`));
      expect(stdout).toMatch(new RegExp(pieces.join(".*"), "su"));
    }
  },
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = [...read(join(ROOT, page)).matchAll(/\]\(([^)#]+)[^)]*\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !fs.existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
