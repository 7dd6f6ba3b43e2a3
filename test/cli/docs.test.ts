import fs from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, ROOT, read } from "../support/cli.js";
import { IS_POSIX } from "../support/systems.js";
import { MANUAL_FILES, needsOtherPrograms, PAGES, runTranscript, transcriptOf } from "../support/transcripts.js";

test.skipIf(!IS_POSIX).each(PAGES.filter((page) => transcriptOf(page).length > 0 && !needsOtherPrograms(page)))(
  "the commands in %s work as written",
  (page) => runTranscript(page),
);

const proseOf = (page) => read(join(ROOT, page)).replace(/```.*?```/gs, "");

/** Each link and picture of a page, as a path from the project's folder and an anchor. */
const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    path: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const exists = (path) => fs.existsSync(join(ROOT, path));

test.each(PAGES)("the links, anchors and pictures in %s lead somewhere", (page) => {
  const broken = linksOf(page).filter(
    ({ path, anchor }) => !exists(path) || (anchor && !anchorsOf(path).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("every page and picture of the manual is linked from another page", () => {
  const linked = PAGES.flatMap((page) =>
    linksOf(page)
      .map(({ path }) => path)
      .filter((path) => path !== page),
  );
  expect(MANUAL_FILES.filter((path) => !linked.includes(path))).toEqual([]);
});

test("every page that a message or a comment names is there", () => {
  const source = join(ROOT, "src");
  const named = filesUnder(source).flatMap((path) => read(join(source, path)).match(/docs\/[\w/.-]+\.md/g) ?? []);
  expect(named).not.toEqual([]);
  expect(named.filter((page) => !exists(page))).toEqual([]);
});

test("every path that the architecture names is there, under src/ or the project's folder", () => {
  const named = [...proseOf("docs/developer/architecture.md").matchAll(/`([\w.-]+\/[\w./-]*|[\w.-]+\.ts)`/g)].map(
    ([, path]) => path,
  );
  expect(named).toContain("conversion/plan.ts");
  expect(named.filter((path) => !exists(`src/${path}`) && !exists(path))).toEqual([]);
});

test("the runbook runs under the profile that it saves, and git ignores the keys that it makes", () => {
  const commands = transcriptOf("docs/operator/runbook.md")
    .map(([command]) => command)
    .join("\n");
  expect(new Set(commands.match(/(?<=--profile )\S+/g))).toEqual(new Set(commands.match(/(?<=--save-profile )\S+/g)));
  expect(read(join(ROOT, ".gitignore")).split("\n")).toContain("*.pem");
});
