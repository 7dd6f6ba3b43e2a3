import { describe, expect, test } from "vitest";
import { listedCommands } from "../../src/cli/catalogue.js";
import { WORDING } from "../../src/languages/languages.js";
import { bax, baxJson, built, MARKET, workspace } from "../support/cli.js";

const COMMANDS = listedCommands(WORDING.en).map(({ name }) => name);

describe("usage", () => {
  test.each([
    [[], "usage"],
    [["transmute"], "usage"],
    [["terms", "extra"], "usage"],
    [["terms", "--", "extra"], "usage"],
    [["verify"], "usage"],
    [["convert", ...MARKET, "--out", "x", "--member", "0101"], "usage"],
    [["dry-run", ...MARKET, "-sheet", "Trades"], "option-dash"],
    [["dry-run", ...MARKET, "-Sheet=Trades"], "option-dash"],
    [["dry-run", ...MARKET, "—member", "0478"], "option-dash"],
    [["dry-run", ...MARKET, "-–strict"], "option-dash"],
    [["dry-run", ...MARKET, "-shete", "Trades"], "usage"],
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

  test("-h still asks for help", async () =>
    expect(await bax("verify", "-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") }));

  test("the machine's locale does not choose the language", () => {
    expect(built(["--help"], { env: { LC_ALL: "fr_CA.UTF-8" } }).stdout).toContain("Commands:");
  });

  test("a member's id and a fee are never taken for floats", async () => {
    const { members } = await baxJson("dry-run", MARKET, "--member", "0101", "--fee", "0,1");
    expect(members).toMatchObject([{ member: "0101", fee: "5333.40" }]);
  });
});
