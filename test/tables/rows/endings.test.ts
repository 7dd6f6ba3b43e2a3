// What the last lines of a file say of all the rest.
import { beforeEach, describe, expect, test } from "vitest";
import { workspace } from "../../support/cli.js";
import { book, prices } from "../../support/reading.js";

beforeEach(() => {
  workspace();
});

describe("a print report", () => {
  const HEADER = "Account     Contract        Long     Short\n----------  ----------  --------  --------\n";
  const FIRST = "A           BAXU24            10         0\n";
  const LAST = "B           BAXZ24           250      1200";
  const warningsOf = async (text) => (await book(text, { member: "1", netting: "gross" })).warnings;

  test.each([1, 2, 3, 5, 11, 12])("that has lost its last %i characters is warned of", async (lost) => {
    expect(await warningsOf(HEADER + FIRST + LAST.slice(0, -lost))).toContain("figure-cut@4");
  });

  test("of one row is held to its header", async () => {
    expect(await warningsOf(HEADER + LAST.slice(0, -1))).toEqual(["figure-cut@3"]);
  });

  test.each([
    ["is whole, with no line end", HEADER + FIRST + LAST],
    ["leaves its last cell blank", `${HEADER}${FIRST}B           BAXZ24           250`],
    [
      "aligns its figures left",
      "Account  Contract  Long  Short\nA        BAXU24    0     12000\nB        BAXZ24    0     5",
    ],
    ["hangs its signs right", "Account  Contract  Quantity\nA        BAXU24        120-\nB        BAXZ24          5"],
  ])("that %s is not", async (_, text) => {
    expect(await warningsOf(text)).toEqual([]);
  });
});

describe("a footer", () => {
  const ROWS = "member,account,contract,long,short\n1,A,BAXU24,10,0\n";
  const dateOf = async (text, skip = []) => {
    const { errors, warnings, receipts } = await book(text, { profile: { files: [{ skip }] } });
    expect([errors, warnings]).toEqual([[], []]);
    return receipts[0].date;
  };

  test.each(["As of 2024-04-19", "Positions au 19 avril 2024", "Page 1 of 1 2024-04-19", "End of report 2024-04-19"])(
    "%s dates the book, skipped or not",
    async (footer) => {
      expect(await dateOf(`${ROWS}${footer}\n`)).toBe("2024-04-19");
      expect(await dateOf(`${ROWS}${footer}\n`, [footer])).toBe("2024-04-19");
    },
  );

  test.each([
    ["a later day", `${ROWS}Printed 2024-04-29\n`, undefined],
    ["a period that ends on the day", `${ROWS}From 2024-04-01 to 2024-04-26\n`, undefined],
    ["a book that its title dates", `As of 2024-04-26\n${ROWS}Terms revised 2023-01-05\n`, "2024-04-26"],
    ["a skipped line among the rows", `${ROWS}Balance 2024-04-25\n1,B,BAXU24,1,0\n`, undefined],
  ])("says nothing with %s", async (_, text, date) => {
    expect(await dateOf(text, ["Balance *"])).toBe(date);
  });

  test("does not clear an earlier title", async () => {
    expect(await dateOf(`As of 2024-04-19\n${ROWS}Printed 2024-04-26\n`)).toBe("2024-04-19");
  });

  test("of an earlier day warns of prices", async () => {
    expect((await prices("contract,settle\nCRAU24,95.395\nAs of 2024-04-19\n")).warnings).toEqual(["title-date@3"]);
  });
});
