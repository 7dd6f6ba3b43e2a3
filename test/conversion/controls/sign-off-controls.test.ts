import { describe, expect, test } from "vitest";
import { bax, baxJson, convert, dryRun, HEADER, INPUTS, read } from "../../support/cli.js";
import { edit, rehash } from "../../support/tamper.js";

const MARKET = `${HEADER}\n1,A,BAXU24,10,0\n2,B,BAXU24,0,10\n1,A,BAXZ24,0,4\n2,B,BAXZ24,4,0\n`;
const ofDayT = (...rows) => rows.map((row) => `2024-04-26,${row}\n`).join("");
const CRA = `date,contract,settlement_price\n${ofDayT("CRAU24,95.395", "CRAZ24,95.565", "CRAH25,95.705")}`;
const BAX = {
  U: ofDayT("BAXU24,95.0736"),
  Z: ofDayT("BAXZ24,95.2436"),
  H: ofDayT("BAXH25,95.3836"),
  wrongH: ofDayT("BAXH25,95.3837"),
};
const ALL = CRA + BAX.U + BAX.Z;
const statusOf = ({ controls }, name) => controls.find((control) => control.name === name)?.status;

describe("control 6", () => {
  test.each([
    ["every month that is held", ALL, "passed", []],
    ["one of two months", CRA + BAX.U, "not-checked", ["published-price-missing"]],
    ["only a month that nobody holds", CRA + BAX.H, "not-checked", ["published-price-missing"]],
    ["no month", CRA, "not-checked", []],
    ["every month, and a wrong one that nobody holds", ALL + BAX.wrongH, "failed", ["control-failed"]],
  ])("with a published price for %s", async (_, prices, status, codes) => {
    const run = await convert({ positions: MARKET, prices });
    expect([statusOf(run, "published-price"), run.codes]).toEqual([status, codes]);
  });

  test("a mistyped CRA whose BAX price is missing stops a strict run", async () => {
    const run = await convert({
      positions: MARKET,
      prices: CRA.replace("95.565", "95.655") + BAX.U,
      args: ["--strict"],
    });
    expect([run.exit, run.codes]).toEqual([2, ["published-price-missing", "strict-warnings"]]);
    expect(run.problems[0].message).toContain("none for BAXZ24.");
  });

  test("a month that nets to nothing is still held, since it is marked at that price", async () => {
    const positions = `${HEADER},netting\n1,A,BAXU24,1,1,gross\n1,N,BAXZ24,3,3,net`;
    expect(statusOf(await convert({ positions, prices: CRA + BAX.U }), "published-price")).toBe("not-checked");
  });

  test("with no published price the page is not green, and says why", async () => {
    const { months } = await convert({ positions: MARKET, prices: CRA });
    expect(months.map(({ publishedPrice }) => publishedPrice)).toEqual([null, null, null]);
    expect(read("out/report.en.html")).toMatch(/class="verdict unsure".*No published BAX price.*prices-unconfirmed/s);
  });

  test("each published price stands beside the computed one", async () => {
    await dryRun({ positions: MARKET, prices: CRA + BAX.U + BAX.wrongH });
    const { stdout } = await bax("dry-run", INPUTS);
    expect(stdout).toMatch(/95\.0736 +95\.0736\n.*95\.2436 +—\n.*95\.3836 +95\.3837\n/);
  });
});

describe("--whole-market", () => {
  const LOPSIDED = MARKET.replace("0,10", "0,9");
  const whole = (given) => dryRun({ positions: MARKET, prices: ALL, args: ["--whole-market"], ...given });

  test("without it, the page of a lopsided market is not green", async () => {
    expect((await dryRun({ positions: LOPSIDED, prices: ALL })).exit).toBe(0);
    expect(read("out/report.en.html")).toMatch(/class="verdict unsure".*nothing shows that longs equal shorts/);
  });

  test("it is still a dry run, with the live run's fingerprint", async () => {
    const { fingerprint, mode } = await whole();
    expect(read("out/report.en.html")).toMatch(/DRY RUN.*class="verdict .*would convert/s);
    expect([mode, fingerprint]).toEqual(["dry-run", (await baxJson("convert", INPUTS, "--out", "live")).fingerprint]);
    expect(statusOf(await baxJson("verify", "out"), "market-balanced")).toBe("passed");
  });

  const dated = (day) => MARKET.replace("short", "short,date").replace(/\d$/gm, `$&,${day}`);
  test.each([
    ["longs that are not the shorts", { positions: LOPSIDED }, 1],
    ["a published price that disagrees", { prices: ALL + BAX.wrongH }, 1],
    ["a book of another day", { positions: dated("2024-04-25") }, 2],
    ["previous prices that are stale", { prices: `${CRA}2024-04-24,BAXU24,95.06\n2024-04-24,BAXZ24,95.23` }, 2],
  ])("it stops, as convert does, on %s", async (_, given, exit) => {
    const rehearsal = await whole(given);
    const live = await baxJson("convert", INPUTS, "--out", "live");
    expect([rehearsal.exit, rehearsal.problems]).toEqual([exit, live.problems]);
    expect((await baxJson("dry-run", INPUTS)).exit).toBe(0);
  });
});

describe("control 7", () => {
  const against = (interest, positions = MARKET) =>
    convert({ positions, prices: ALL, files: { oi: interest }, args: ["--open-interest", "oi"] });
  const table = (...rows) => ["contract,open_interest", ...rows].join("\n");

  test.each([
    ["the same figures", table("BAXU24,10", "BAXZ24,4"), 0],
    [
      "other products, other months and zeros",
      table("BAXM24,99", "BAXU24,10", "BAXZ24,4", "BAXH25,0", "CRAU24,7", "CGBM24,"),
      0,
    ],
    [
      "several days, in French",
      "Date;Symbole;Intérêt en cours\n2024-04-25;BAXU24;1 200\n2024-04-26;BAXU24;10\n2024-04-26;BAXZ24;4",
      0,
    ],
    ["a total with no contract", "contract,note,open_interest\nBAXU24,,10\nBAXZ24,,4\n,Total,14", 0],
    ["one more contract", table("BAXU24,11", "BAXZ24,4"), 1],
    ["a month that the book lacks, and that has no price", table("BAXU24,10", "BAXZ24,4", "BAXH26,3"), 1],
    ["no row for a month that is held", table("BAXU24,10"), 1],
    ["only the day before", "date,contract,open_interest\n2024-04-25,BAXU24,10\n2024-04-25,BAXZ24,4", 1],
    ["an empty figure", table("BAXU24,", "BAXZ24,4"), 2],
  ])("against %s", async (_, interest, exit) => expect((await against(interest)).exit).toBe(exit));

  test("it counts what is converted, after netting", async () => {
    const positions = `${HEADER},netting\n1,A,BAXU24,12,2,net\n2,B,BAXU24,0,10,gross`;
    expect(statusOf(await against(table("BAXU24,10"), positions), "open-interest")).toBe("passed");
  });

  test("each side must equal it", async () => {
    const run = await dryRun({ files: { oi: table("BAXU24,10") }, args: ["--open-interest", "oi"] });
    expect([run.exit, run.problems[0].message]).toEqual([1, expect.stringContaining("+10 / -0 converted")]);
  });

  test("verify repeats it", async () => {
    await against(table("BAXU24,10", "BAXZ24,4"));
    expect(statusOf(await baxJson("verify", "out"), "open-interest")).toBe("passed");
    edit("out/manifest.json", '"BAXZ24": 4', '"BAXZ24": 5');
    rehash("out");
    expect((await baxJson("verify", "out")).codes).toEqual(["control-failed"]);
  });
});
