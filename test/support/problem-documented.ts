// Each problem code has a row in the manual: its exit status, and the message of one example. The manual is the
// authority on the status. After a change of wording, UPDATE_DOCS=1 rewrites the messages, and nothing else.
import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { runCommandLine } from "../../src/cli/run.js";
import { PAGE_WORDING } from "../../src/languages/languages.js";
import { Problems } from "../../src/shared/problems/problem.js";
import { messageOf } from "../../src/shared/problems/problem-text.js";
import { baxJson, POSITIONS, PRICES, ROOT, read, workspace } from "./cli.js";
import { COMMAND_ONLY, TERMINAL_WORDS } from "./page-words.js";

const MAIN_LIST = "docs/reference/problems.md";

/** Every row of the form | `code` | status | message |. */
export const documentedProblems = (page = MAIN_LIST) =>
  [...read(join(ROOT, page)).matchAll(/^\| `([a-z-]+)` \| ([123]|warning|note) \| (.*) \|$/gm)].map(
    ([row, code, status, message]) => ({ row, code, status, message }),
  );

/** `examples` has, for each code of `messages`, a function that prepares the workspace and gives the command line. */
export function testProblems(messages, examples, { areOnPage = true, list = MAIN_LIST } = {}) {
  afterEach(() => vi.restoreAllMocks());

  test("every problem code has an example", () =>
    expect(Object.keys(examples).sort()).toEqual(Object.keys(messages).sort()));

  test.each(Object.keys(examples))("%s is reported as the manual says, in both languages", async (code) => {
    const [english, french] = [await produce(code, examples[code], "en"), await produce(code, examples[code], "fr")];
    const message = english.message.replace(/([0-9a-f]{8})[0-9a-f]{56}/g, "$1…");
    if (process.env.UPDATE_DOCS) rewriteMessage(list, code, message);
    const documented = documentedProblems(list).filter((row) => row.code === code);
    expect(documented).toMatchObject([
      { status: english.severity === "error" ? `${english.exit}` : english.severity, message },
    ]);
    expect([french.exit, french.severity]).toEqual([english.exit, english.severity]);
    expect(french.message).not.toBe(english.message);
    if (areOnPage && !COMMAND_ONLY.includes(code))
      for (const words of Object.values(PAGE_WORDING))
        expect(messageOf(english.found, words)).not.toMatch(TERMINAL_WORDS);
  });
}

function rewriteMessage(list, code, message) {
  const path = join(ROOT, list);
  for (const { row, status } of documentedProblems(list).filter((each) => each.code === code))
    fs.writeFileSync(
      path,
      read(path).replace(row, () => `| \`${code}\` | ${status} | ${message} |`),
    );
}

async function produce(code, prepare, language) {
  workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES });
  const args = [...(await prepare()), "--lang", language];
  const { calls } = vi.spyOn(Problems.prototype, "add").mock;
  const result = code === "interrupted" ? await interrupted(args) : await baxJson(args);
  const found = calls.flat().find((each) => each.code === code);
  vi.restoreAllMocks();
  // A roll call gives the cause of each unusable reply beside that reply.
  const causes = (result.unusable ?? []).map(({ cause, message }) => ({ severity: "error", code: cause, message }));
  const problem = [...result.problems, ...(result.notes ?? []), ...causes].find((each) => each.code === code);
  expect(problem, `${code}: ${JSON.stringify(result.problems)}`).toBeDefined();
  expect(problem.message).not.toMatch(/undefined|NaN|\[object/);
  return { ...problem, exit: result.exit, found };
}

async function interrupted(args) {
  let json = "";
  const stdout = { write: (text) => (json = text) };
  const exit = await runCommandLine([...args, "--json"], { stdout, stderr: stdout }, Promise.resolve());
  return { ...JSON.parse(json), exit };
}
