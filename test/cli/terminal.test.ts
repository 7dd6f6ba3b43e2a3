import { expect, test, vi } from "vitest";
import { runCommandLine } from "../../src/cli/run.js";
import { dryRun, HEADER, MARKET } from "../support/cli.js";

test("control characters in a file cannot reach the terminal", async () => {
  const { problems } = await dryRun({ positions: `${HEADER}\n1,A\x1b[2J,BAXU24,1,0` });
  expect(problems[0].message).toContain('"A\\u{1b}[2J"');
});

test("a long run shows progress on a terminal and clears it, and shows none in a pipe", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => ++now * 1000);
  const drawn = async (isTTY) => {
    const written = [];
    await runCommandLine(["dry-run", ...MARKET], {
      stdout: { write() {} },
      stderr: { isTTY, write: (text) => written.push(text) },
    });
    return written;
  };
  const [terminal, pipe] = [await drawn(true), await drawn(false)];
  clock.mockRestore();
  expect([terminal.join(""), terminal.at(-1), pipe]).toEqual([
    expect.stringMatching(/Reading….*Converting….*Writing…/s),
    "\r\x1b[K",
    [],
  ]);
});
