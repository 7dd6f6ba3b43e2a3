import { describe, expect, test } from "vitest";
import { bax, baxJson, workspace } from "../../support/cli.js";
import { riskFile } from "../../support/risk-files.mjs";

async function check(content) {
  workspace({ risk: content });
  const result = await baxJson("check-risk-file", "risk");
  const failures = result.checks.flatMap(({ name, failures: all }) =>
    all.map(({ subject, expected, found, line }) => `${name} ${subject}: ${expected} | ${found} @${line ?? ""}`),
  );
  return { ...result, failures, statuses: result.checks.map(({ status }) => status[0]).join("") };
}
const changing = (product, expiry, change) => (series) =>
  series.product === product && (series.expiry === expiry || series.month === expiry)
    ? change && { ...series, ...change }
    : series;

describe.each(["start", "expiry"])("with CRA filed under the month of its %s", (craUnder) => {
  // In order: decimals, scale, conversion prices, expiries, value of a point. Passed, failed or not applicable.
  test.each([
    ["20240418", "nnnnp"],
    ["20240419", "ppnnp"],
    ["20240425", "ppnnp"],
    ["20240426", "pppnp"],
    ["20240429", "ppnpp"],
    ["20240430", "ppnnp"],
  ])("a right file of %s passes the checks that apply", async (date, statuses) => {
    expect(await check(riskFile(date, { craUnder }))).toMatchObject({ exit: 0, statuses, codes: [] });
  });

  describe.each(["20240419", "20240426", "20240429"])("on %s", (date) => {
    test("three decimals fail", async () => {
      const { exit, failures } = await check(riskFile(date, { craUnder, baxDecimals: 3 }));
      expect([exit, failures[0]]).toEqual([1, "price-decimals BAX: 4 | 3 @2"]);
    });

    test("a price left at the old scale fails", async () => {
      const { failures } = await check(riskFile(date, { craUnder, edit: changing("BAX", "202406", { decimals: 3 }) }));
      expect(failures).toEqual(["price-scale BAXM24: 80–105 | 9.4880 @20"]);
    });

    test("records 81 and 82 that disagree fail, unless 81 is the only price", async () => {
      const file = (flag) => riskFile(date, { craUnder, edit: changing("BAX", "202406", { price82: "94.885", flag }) });
      expect((await check(file("N"))).failures).toEqual(["price-scale BAXM24: 94.8800 | 94.8850 @21"]);
      expect((await check(file("Y"))).failures).toEqual([]);
    });
  });

  test.each(["20240418", "20240419", "20240426", "20240429"])(
    "on %s a wrong value of a point or currency fails",
    async (date) => {
      const file = riskFile(date, { craUnder })
        .replace("00025000000000", "00012500000000")
        .replace(/(P CDCCRA.*)CAD/, "$1USD");
      expect((await check(file)).failures).toEqual([
        "point-value BAX: 2500 CAD | 1250 CAD @2",
        "point-value CRA: 2500 CAD | 2500 USD @3",
      ]);
    },
  );

  test.each([
    ["a wrong BAX price", changing("BAX", "202409", { price: "95.0737" }), "BAXU24: 95.0736 | 95.0737 @24"],
    [
      "a BAX price that its CRA does not give",
      changing("CRA", "20241218", { price: "95.4" }),
      "BAXU24: 95.0786 | 95.0736 @24",
    ],
    ["a CRA with two prices", changing("CRA", "20241218", { price82: "95.4" }), "CRAU24: 95.3950 | 95.4000 @27"],
    ["an absent CRA", changing("CRA", "20241218", undefined), "CRAU24: 80–105 |  @"],
    ["an absent BAX", changing("BAX", "202409", undefined), "BAXU24: 95.0736 |  @"],
    ["a BAX priced at zero", changing("BAX", "202409", { price: "0" }), "BAXU24: 95.0736 |  @"],
  ])("on T, %s fails", async (_, edit, failure) => {
    expect(await check(riskFile("20240426", { craUnder, edit }))).toMatchObject({
      exit: 1,
      statuses: "ppfnp",
      failures: [`conversion-prices ${failure}`],
    });
  });

  test.each([
    [
      "an expiry that did not move",
      changing("BAX", "202603", { expiry: "20260318" }),
      "BAXH26: 2024-04-29 | 2026-03-18 @18",
    ],
    [
      "June moved with the rest",
      changing("BAX", "202406", { expiry: "20240429" }),
      "BAXM24: 2024-06-17 | 2024-04-29 @4",
    ],
    ["an absent BAX", changing("BAX", "202603", undefined), "BAXH26: 2024-04-29 |  @"],
  ])("on T+1, %s fails", async (_, edit, failure) => {
    expect(await check(riskFile("20240429", { craUnder, edit }))).toMatchObject({
      exit: 1,
      statuses: "ppnfp",
      failures: [`expiries ${failure}`],
    });
  });
});

test("a month absent on both sides is a warning, but no month at all is a failure", async () => {
  const without = (isDropped) =>
    riskFile("20240426", { edit: (series) => (isDropped(series.month) ? undefined : series) });
  expect(await check(without((month) => month === "202603"))).toMatchObject({ exit: 0, codes: ["risk-months-absent"] });
  expect(await check(without((month) => month !== "202406"))).toMatchObject({ exit: 1, statuses: "ppfnp" });
  expect(await check(without(() => true))).toMatchObject({ exit: 1, statuses: "pffnp" });
});

test("a file whose BAX have no prices fails on their scale", async () => {
  const file = riskFile("20240419", { edit: (series) => ({ ...series, price: "0" }) });
  expect((await check(file)).failures).toEqual(["price-scale BAX: 80–105 |  @"]);
});

test("a file with no CRA fails on the value of a point", async () => {
  expect((await check(riskFile("20240419").replace(/^..CDCCRA.*\n/gm, ""))).failures).toEqual([
    "point-value CRA: 2500 CAD |  @",
  ]);
});

test("the checks are shown in either language", async () => {
  workspace({ risk: riskFile("20240426", { edit: changing("BAX", "202409", { price: "95.0737" }) }) });
  expect((await bax("check-risk-file", "risk")).stdout).toMatch(
    /FAILED +On T,.*\n +BAXU24: expected 95.0736, found 95.0737 \(line 24\)\n +not applicable/,
  );
  expect((await bax("check-risk-file", "risk", "--lang", "fr")).stdout).toMatch(
    /ÉCHEC +Le jour T,.*\n +BAXU24\s: attendu 95,0736; trouvé 95,0737 \(ligne 24\)\n +sans objet/,
  );
});
