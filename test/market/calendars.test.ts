import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { CANADA, LONDON } from "../../src/market/calendars.js";
import { daysFrom } from "../../src/shared/dates.js";
import { dryRun, HEADER } from "../support/cli.js";

const isWeekday = (day) => ![0, 6].includes(new Date(day).getUTCDay());
const holidaysOf = (calendar, year) =>
  daysFrom(`${year}-01-01`, `${year}-12-31`)
    .filter((day) => isWeekday(day) && !calendar.isOpen(day))
    .map((day) => day.slice(5))
    .join(" ");

describe("the Canadian calendar", () => {
  test("is open on exactly the days on which the Bank of Canada fixed CORRA, from 1999 to 10 September 2026", () => {
    // The count and the hash are those of the dates in the Bank's series, one a line.
    const days = daysFrom("1999-01-01", "2026-09-10").filter(CANADA.isOpen);
    const lines = days.map((day) => `${day}\n`).join("");
    expect([days.length, createHash("sha256").update(lines).digest("hex")]).toEqual([
      6925,
      "89d67805b8453fbdaded2c02eae4278b992507476ed7fc0b0b16564da6dcece2",
    ]);
  });

  test.each([
    [
      "has no February or September holiday in 2007",
      2007,
      "01-01 04-06 05-21 07-02 08-06 09-03 10-08 11-12 12-25 12-26",
    ],
    [
      "moves a Saturday Christmas and a Sunday Boxing Day",
      2021,
      "01-01 02-15 04-02 05-24 07-01 08-02 09-06 09-30 10-11 11-11 12-27 12-28",
    ],
    [
      "moves a Sunday Christmas past Boxing Day",
      2022,
      "01-03 02-21 04-15 05-23 07-01 08-01 09-05 09-30 10-10 11-11 12-26 12-27",
    ],
    [
      "is open on Easter Monday and on 24 June",
      2024,
      "01-01 02-19 03-29 05-20 07-01 08-05 09-02 09-30 10-14 11-11 12-25 12-26",
    ],
  ])("%s", (_, year, holidays) => expect(holidaysOf(CANADA, year)).toBe(holidays));

  test.each(["2038-04-23", "2049-04-16", "2076-04-17", "2008-03-21"])(
    "is closed on Good Friday %s, of a very early or late Easter",
    (day) => expect(CANADA.isOpen(day)).toBe(false),
  );

  test("modified following goes forward, unless that changes the month", () =>
    expect(["2024-05-18", "2024-03-29", "2024-04-26"].map(CANADA.modifiedFollowing)).toEqual([
      "2024-05-21",
      "2024-03-28",
      "2024-04-26",
    ]));
});

test.each([
  [1999, "01-01 04-02 04-05 05-03 05-31 08-30 12-27 12-28 12-31"],
  [2002, "01-01 03-29 04-01 05-06 06-03 06-04 08-26 12-25 12-26"],
  [2011, "01-03 04-22 04-25 04-29 05-02 05-30 08-29 12-26 12-27"],
  [2012, "01-02 04-06 04-09 05-07 06-04 06-05 08-27 12-25 12-26"],
  [2020, "01-01 04-10 04-13 05-08 05-25 08-31 12-25 12-28"],
  [2022, "01-03 04-15 04-18 05-02 06-02 06-03 08-29 09-19 12-26 12-27"],
  [2023, "01-02 04-07 04-10 05-01 05-08 05-29 08-28 12-25 12-26"],
])("London has the bank holidays of %i", (year, holidays) => expect(holidaysOf(LONDON, year)).toBe(holidays));

describe("a rehearsal on the Monday after Good Friday", () => {
  const rehearse = (...earlier) =>
    dryRun({
      prices: ["date,contract,settle", ...earlier, "2024-04-01,CRAU24,95.395"].join("\n"),
      args: ["--price-date", "2024-04-01"],
    });

  test("takes Thursday's prices as the previous ones", async () =>
    expect(await rehearse("2024-03-28,BAXU24,95.08")).toMatchObject({ codes: [], totals: { markToMarket: "160.00" } }));

  test("passes over a row dated on the holiday", async () =>
    expect(await rehearse("2024-03-28,BAXU24,95.08", "2024-03-29,BAXU24,95.1")).toMatchObject({
      codes: [],
      totals: { markToMarket: "160.00" },
    }));

  test("warns of Wednesday's prices, and asks for Thursday's", async () =>
    expect((await rehearse("2024-03-27,BAXU24,95.08")).problems).toMatchObject([
      { code: "previous-date-stale", message: expect.stringContaining("2024-03-28") },
    ]));
});

test("a BAX whose last day Easter moved is known by that day, and is said to have expired on it", async () => {
  const { problems } = await dryRun({ positions: `${HEADER},expiry\n1,A,BAXJ22,1,0,2022-04-14` });
  expect(problems).toMatchObject([{ code: "contract-expired", message: expect.stringContaining("2022-04-14") }]);
});
