// The manual's commands are transcripts: each `$` line of a console block is run through the built command,
// in order, and must print the lines under it. `…` stands for anything. It must exit 0, unless it ends in `# exit N`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { BUILT, filesUnder, ROOT, read, workspace } from "./cli.js";

export const blocksOf = (page, language) =>
  [...read(join(ROOT, page)).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, block]) => block);

export const transcriptOf = (page) =>
  blocksOf(page, "console")
    .flatMap((block) => block.replaceAll("\\\n", "").split(/^\$ /m).slice(1))
    .map((step) => step.trimEnd().split("\n"));

export const MANUAL_FILES = filesUnder(join(ROOT, "docs")).map((path) => `docs/${path.replaceAll("\\", "/")}`);
export const PAGES = ["README.md", "input/README.md", ...MANUAL_FILES.filter((path) => path.endsWith(".md"))];

/** Whether a page's commands need more than Node and a shell. `test/systems/` runs those. */
export const needsOtherPrograms = (page) =>
  transcriptOf(page).some(([command]) => /(^|[&|] )(cat|grep|mkdir|openssl|sed|sha256sum|tar) /.test(command));

export function sampleWorkspace() {
  workspace();
  fs.cpSync(join(ROOT, "input"), "input", { recursive: true });
}

/** French output has no-break spaces, which nobody could tell from others in a page's source. */
const withPlainSpaces = (text) => text.replace(/[\u00a0\u202f]/g, " ");

/** `node` is the program that runs the built command. */
export function runTranscript(page, node = process.execPath) {
  sampleWorkspace();
  for (const [command, ...shown] of transcriptOf(page)) {
    const script = `exec 2>&1; alias bax-cra='"${node}" "${BUILT}"'\n${command}`;
    const { status, stdout } = spawnSync("sh", ["-c", script], { encoding: "utf8" });
    expect(status, `${command}\n${stdout}`).toBe(Number(/# exit (\d)$/.exec(command)?.[1] ?? 0));
    const pieces = shown
      .flatMap((line) => line.split("…"))
      .map((piece) => piece.trim().replace(/[^\w\s]/gu, (mark) => `\\u{${mark.codePointAt(0).toString(16)}}`));
    expect(withPlainSpaces(stdout)).toMatch(new RegExp(pieces.join(".*"), "su"));
  }
}
