import { expect, test } from "vitest";
import { bax, baxJson, HEADER, read, workspace } from "../../support/cli.js";

const WEDNESDAY = "2024-04-24,BAXU24,95.06\n";
const THURSDAY = "2024-04-25,CRAU24,95.385\n2024-04-25,BAXU24,95.065\n";
const RUN = "dry-run --positions book.csv --prices prices.csv --cleared cleared.csv".split(" ");
const EARLY = [...RUN, "--price-date", "2024-04-25"];

const given = (prices, more = {}) =>
  workspace({
    "book.csv": `${HEADER}\n0101,FIRM,BAXU24,10,0\n`,
    "cleared.csv": "contract,long,short\nBAXU24,10,0\n",
    "prices.csv": `date,contract,settlement_price\n${prices}`,
    ...more,
  });
const waiting = ({ openPoints }) => openPoints.map(({ code, waitsForDayT }) => `${code} ${waitsForDayT}`);

test("a rehearsal that lacks only day T's prices is ready, and still incomplete", async () => {
  given(WEDNESDAY + THURSDAY);
  const found = await baxJson(EARLY, "--out", "out");
  expect(found).toMatchObject({ exit: 0, verdict: "incomplete" });
  expect(waiting(found)).toEqual(["prices-unconfirmed true", "not-final true"]);
  expect((await bax(EARLY)).stdout).toMatch(/^READY FOR DAY T\..*\n {2}Waiting for day T: .*\n {2}Waiting for day T: /);
  expect(read("out/members/0101/statement.fr.html")).toContain("PRÊT POUR LE JOUR T");
  expect(waiting(await baxJson("verify", "out"))).toEqual(waiting(found));
  expect((await baxJson(EARLY, "--complete")).exit).toBe(2);
});

test("skipped marks and changed terms share those codes, and do not wait", async () => {
  given(THURSDAY, { "terms.json": '{ "priceDecimals": 3 }' });
  expect(waiting(await baxJson(EARLY, "--terms", "terms.json"))).toEqual([
    "prices-unconfirmed true",
    "prices-unconfirmed false",
    "not-final false",
    "not-final true",
  ]);
  expect((await bax(EARLY)).stdout).toMatch(/^INCOMPLETE/);
});

test("on day T and after it, nothing waits", async () => {
  given(`${THURSDAY}2024-04-26,CRAU24,95.395\n2024-04-26,BAXZ24,95.2436\n`);
  expect(waiting(await baxJson(RUN))).toEqual(["prices-unconfirmed false"]);
  given("2024-04-26,BAXU24,95.07\n2024-04-29,CRAU24,95.395\n");
  expect(waiting(await baxJson(RUN, "--price-date", "2024-04-29"))).toContain("not-final false");
});

test("a rehearsal that fails a control is not ready", async () => {
  given(WEDNESDAY + THURSDAY, { "cleared.csv": "contract,long,short\nBAXU24,11,0\n" });
  expect((await bax(EARLY)).stdout).toMatch(/^FAILED/);
});
