// The checks that every page of the manual must pass.
import fs from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, ROOT, read } from "./cli.js";
import { IS_POSIX } from "./systems.js";
import { needsOtherPrograms, runTranscript, transcriptOf } from "./transcripts.js";

const proseOf = (page) => read(join(ROOT, page)).replace(/```.*?```/gs, "");

/** Each link and picture of a page that stays in the project, as a path from the project's folder and an anchor. */
export const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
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

export const exists = (path) => fs.existsSync(join(ROOT, path));

/** The pages of the manual that a folder's messages and comments name. */
export const pagesNamedIn = (folder) =>
  filesUnder(join(ROOT, folder)).flatMap((path) => read(join(ROOT, folder, path)).match(/docs\/[\w/.-]+\.md/g) ?? []);

export const pathsInArchitecture = () =>
  [...proseOf("docs/developer/architecture.md").matchAll(/`([\w.-]+\/[\w./-]*)`/g)].map(([, path]) => path);

/** `test/rulebook/` checks these, so that the other tests pass without the rulebook. */
export const isOfRulebook = (path) => /(^|\/)rulebook\//.test(path);

export function testPages(pages) {
  test.skipIf(!IS_POSIX).each(pages.filter((page) => transcriptOf(page).length > 0 && !needsOtherPrograms(page)))(
    "the commands in %s work as written",
    (page) => runTranscript(page),
  );

  test.each(pages)("the links, anchors and pictures in %s lead somewhere", (page) => {
    const broken = linksOf(page).filter(
      ({ path, anchor }) => !exists(path) || (anchor && !anchorsOf(path).includes(anchor)),
    );
    expect(broken).toEqual([]);
  });
}
