import { describe, expect, test } from "vitest";
import { baxJson, workspace } from "../../support/cli.js";
import { CORRA_FILE, corraFrom, fixingsFile } from "../fixings.js";

const JULY = corraFrom("2024-06-28", "2024-08-02");
const changed = (day, rate) => JULY.map((row) => (row[0] === day ? [day, rate] : row));
const each = (change) => JULY.map(([date, rate]) => change(date, rate));

/** COAN24's final price, which the exchange published as 95.2580, and any problems as `code@line`. */
async function july(content, ...args) {
  workspace({ "corra.csv": content });
  const { prices = [], problems } = await baxJson("final-settlement", "COAN24", "--fixings", "corra.csv", args);
  return [
    ...prices.map(({ finalPrice }) => finalPrice),
    ...problems.map(({ code, line }) => (line ? `${code}@${line}` : code)),
  ];
}

const DOWNLOAD = [
  '\uFEFF"NAME"\n"CORRA"\n\n"SERIES"\n"id","label","description"\n"AVG.INTWO","CORRA (%)","CORRA (%)"\n',
  '"OBSERVATIONS"\n"date","AVG.INTWO","CORRA_RATE_AT_TRIM"',
  ...each((date, rate) => `"${date}","${rate}","4.1"`),
].join("\n");

describe("fixings give the published price", () => {
  test.each([
    ["in the shape of the Bank's download", DOWNLOAD],
    [
      "in French, with commas and percent signs",
      ["Date;Taux CORRA", ...each((date, rate) => `${date};${rate.replace(".", ",")} %`)].join("\r\n"),
    ],
    [
      "with three decimals after a comma",
      ["jour;taux", ...each((date, rate) => `${date};${rate.slice(0, 5).replace(".", ",")}`)].join("\n"),
    ],
    ["newest first", fixingsFile(JULY.toReversed())],
    [
      "under a long name, beside the target rate",
      fixingsFile(
        each((date, rate) => [date, "4.5", rate]),
        "Date,Target rate,Overnight CORRA fixing",
      ),
    ],
    ["with words on a holiday", fixingsFile([["2024-07-01", "Bank holiday"], ...JULY])],
    [
      "with Friday's rate carried over a weekend",
      fixingsFile([...JULY, ["2024-07-06", JULY.find(([date]) => date === "2024-07-05")[1]]]),
    ],
    ["with faults on days that are not needed", fixingsFile([...changed("2024-08-01", "oops"), ["2024-08-02", "9"]])],
  ])("%s", async (_, content) => expect(await july(content)).toEqual(["95.2580"]));

  test("from a column that the user names", async () =>
    expect(await july(fixingsFile(JULY, "date,V1"), "--column", "rate=V1")).toEqual(["95.2580"]));
});

describe("fixings are refused", () => {
  test.each([
    ["with an empty rate on a business day", fixingsFile(changed("2024-07-10", "")), ["fixing-missing"]],
    ["with N/A on a business day", fixingsFile(changed("2024-07-10", "N/A")), ["fixing-missing"]],
    ["with the last day missing", fixingsFile(corraFrom("2024-07-01", "2024-07-30")), ["fixings-end"]],
    ["with a day twice, even at one rate", fixingsFile([JULY[1], ...JULY]), ["fixing-twice@4"]],
    ["with a rate that is no number", fixingsFile(changed("2024-07-02", "4.7x")), ["number-invalid@3"]],
    ["with a price for a rate", fixingsFile(changed("2024-07-02", "95.2")), ["fixing-range@3"]],
    ["with a date that is none", fixingsFile([["2024-07-32", "4.7"], ...JULY]), ["date-invalid@2"]],
    [
      "as fractions",
      fixingsFile(each((date, rate) => [date, `0.0${rate.replace(".", "")}`])),
      ["fixings-like-fractions@3"],
    ],
    ["when the only rate is the Bank's target", fixingsFile(JULY, "date,Target rate"), ["column-missing@1"]],
    [
      "when two columns could be CORRA",
      fixingsFile(
        each((date, rate) => [date, rate, "4.5"]),
        "date,rate,corra",
      ),
      ["column-twice@1"],
    ],
  ])("%s", async (_, content, expected) => expect(await july(content)).toEqual(expected));

  test.each(["0", "0.0478", "7.48"])("under --strict, with one fixing of %s among ordinary ones", async (rate) => {
    const line = JULY.findIndex(([date]) => date === "2024-07-10") + 2;
    expect(await july(fixingsFile(changed("2024-07-10", rate)), "--strict")).toEqual([
      `fixing-jump@${line}`,
      `fixing-jump@${line + 1}`,
      "strict-warnings",
    ]);
  });

  test("under --strict, with a rate of its own on a Saturday", async () => {
    const content = fixingsFile([["2024-07-06", "4.9"], ...JULY]);
    expect(await july(content)).toEqual(["95.2580", "fixing-on-closed-day@2"]);
    expect(await july(content, "--strict")).toEqual(["fixing-on-closed-day@2", "strict-warnings"]);
  });
});

test("no fixing that the Bank has published is taken for a jump", async () => {
  const { exit, codes } = await baxJson("inspect", CORRA_FILE);
  expect([exit, codes.includes("fixing-jump")]).toEqual([0, false]);
});

test("the receipt counts as used only the fixings of the period", async () =>
  expect((await baxJson("final-settlement", "COAN24", "--fixings", CORRA_FILE)).reading).toMatchObject([
    { role: "fixings", rowsUsed: 22, setAside: [{ reason: "header" }, { reason: "title" }, { reason: "not-needed" }] },
  ]));

describe("announcements", () => {
  const DATES = ["2020-03-04,scheduled", "2020-03-27,emergency", "2020-04-15,scheduled"];
  const april = async (...lines) => {
    workspace({ "dates.csv": lines.join("\n") });
    const { contracts, codes } = await baxJson("contract", "OISJ20", "--announcements", "dates.csv");
    return [contracts?.[0].periodStart, ...codes];
  };

  test("that are not fixed bound no contract", async () =>
    expect(await april("date,type", ...DATES)).toEqual(["2020-03-05"]));

  test("may be in French, in any order, and repeated", async () =>
    expect(await april("Date d'annonce", "15 avril 2020", "4 mars 2020", "4 mars 2020")).toEqual(["2020-03-05"]));

  test("of an unknown type are refused", async () =>
    expect(await april("date,type", ...DATES, "2020-06-03,maybe")).toEqual([undefined, "word-invalid"]));

  test("marked as emergencies in a column that is not read are warned of", async () =>
    expect(await april("date,remark", ...DATES)).toEqual(["2020-03-28", "column-ignored", "announcements-spacing"]));
});

test("inspect tells fixings and announcements by their columns", async () => {
  workspace({ "corra.csv": DOWNLOAD, "dates.csv": "date,type\n2020-03-04,scheduled" });
  expect(await baxJson("inspect", "corra.csv", "dates.csv")).toMatchObject({
    exit: 0,
    reading: [{ role: "fixings", rowsUsed: JULY.length }, { role: "announcements" }],
  });
});
