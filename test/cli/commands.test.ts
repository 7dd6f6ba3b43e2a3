import { describe, expect, test, vi } from "vitest";
import { runCommandLine } from "../../src/cli/run.js";
import { bax, baxJson, built, dryRun, HEADER, MARKET, workspace } from "../support/cli.js";

const COMMANDS = ["convert", "dry-run", "reconcile", "verify", "explain", "check-risk-file", "terms"];

describe("usage", () => {
  test.each([
    [[], "usage"],
    [["transmute"], "usage"],
    [["terms", "extra"], "usage"],
    [["terms", "--", "extra"], "usage"],
    [["verify"], "usage"],
    [["convert", ...MARKET, "--out", "x", "--member", "0101"], "usage"],
    [["convert", ...MARKET], "option-missing"],
    [["convert", ...MARKET, "--out"], "option-empty"],
    [["dry-run", "--prices", "x", "--positions"], "option-empty"],
    [["dry-run", ...MARKET, "--fee", "1", "--fee", "2"], "option-repeated"],
    [["dry-run", "--positions", "-", "--prices", "-"], "file-twice"],
    ...[
      ["--strict=yes"],
      ["--fee", "-1"],
      ["--fee", "1,000"],
      ["--fee", "0x1"],
      ["--netting", "both"],
      ["--price-date", "26/04/2024"],
      ["--lang", "de"],
      ["--column", "colour=x"],
      ["--encoding", "morse"],
      ["--decimal-mark", ";"],
    ].map((option) => [["dry-run", ...MARKET, ...option], "option-invalid"]),
    [["convert", ...MARKET, "--out", "x", "--expect", "abc"], "option-invalid"],
    [["explain", "BAXU24", "--cra-price", "4.6"], "option-invalid"],
    [["explain", "BAXU24", "--cra-price", "96", "--quantity", "0"], "option-invalid"],
    [["explain", "BAXM24", "--cra-price", "96"], "not-convertible"],
  ])("%j exits 2, with one JSON object if asked", async (args, code) => {
    workspace();
    const { status, stdout, stderr } = await bax("--json", args);
    expect([status, stderr, JSON.parse(stdout)]).toMatchObject([
      2,
      "",
      { status: "failed", problems: [{ severity: "error", code }] },
    ]);
    expect(await bax(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(`[${code}]`) });
  });

  test.each(COMMANDS)("%s --help has examples, in either language", async (command) => {
    expect(await bax(command, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  bax-cra ${command}`),
    });
    expect((await bax(command, "--help", "--lang=fr")).stdout).toMatch(/Exemples.*Code de sortie/s);
  });

  test("the machine's locale does not choose the language", () => {
    expect(built(["--help"], { env: { LC_ALL: "fr_CA.UTF-8" } }).stdout).toContain("Commands:");
  });

  test("a member's id and a fee are never taken for floats", async () => {
    const { members } = await baxJson("dry-run", MARKET, "--member", "0101", "--fee", "0,1");
    expect(members).toMatchObject([{ member: "0101", fee: "5333.40" }]);
  });
});

describe("French", () => {
  test("a summary has Canadian French words, numbers and dates", async () => {
    const { stdout } = await bax("dry-run", MARKET, "--lang", "fr");
    for (const text of [
      "26 avril 2024",
      "95,0736",
      "-1\u00a0257\u00a0440,00",
      "Rajustement en espèces",
      "Prix de règlement",
      "position acheteur",
    ])
      expect(stdout).toContain(text);
  });

  test("a problem keeps its code", async () => {
    const { problems } = await dryRun({ positions: `${HEADER}\n1,A,BAXU24,2.5,0`, args: ["--lang", "fr"] });
    expect(problems).toMatchObject([
      {
        code: "quantity-fraction",
        line: 2,
        column: "long",
        message: expect.stringContaining("«\u00a02.5\u00a0» n’est pas un nombre entier"),
      },
    ]);
  });
});

describe("explain", () => {
  test("gives the figures of the exchange's example", async () => {
    const { stdout } = await bax("explain", "BAXU24", "--cra-price", "96.575", "--previous-price", "98");
    for (const text of ["96.25362", "96.2536", "4,366.00 paid", "0.05 received", "Step 8"])
      expect(stdout).toContain(text);
  });

  test("takes a short, any spelling, and a decimal comma", async () => {
    expect(await baxJson("explain", "BAZ4 Comdty", "--cra-price", "95,565", "--quantity", "-20")).toMatchObject({
      baxPrice: "95.2436",
      markToMarket: null,
      liquidation: { contract: "BAXZ24", side: "BUY", quantity: 20 },
      opening: { contract: "CRAZ24", side: "SELL", price: "95.5650" },
      cashAdjustment: { amount: "1.00", direction: "PAY" },
    });
  });
});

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
