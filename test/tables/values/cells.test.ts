import { beforeEach, describe, expect, test } from "vitest";
import { workspace } from "../../support/cli.js";
import { book, prices } from "../../support/reading.js";

beforeEach(() => void workspace());

describe("numbers", () => {
  const quantity = async (cell, separator, options) => {
    const { errors, value } = await book(
      `${["member", "account", "contract", "quantity"].join(separator)}\n${["1", "A", "BAXU24", `"${cell}"`].join(separator)}\n`,
      options,
    );
    return errors[0] ?? value[0].long - value[0].short;
  };

  // biome-ignore format: a table
  test.each([
    ["1250", 1250], ["1 250", 1250], ["1\u00a0250", 1250], ["1\u202f250", 1250], ["1\u2009250", 1250], ["1'250", 1250], ["10.00", 10], ["10,00", 10],
    ["1.25E+03", 1250], ["1,25E+03", 1250], ["+5", 5], ["−5", -5], ["(5)", -5], ["5-", -5], ["005", 5], ["-0", 0], ["1,250.00", 1250], ["1.250,00", 1250],
    ["1,250,000", 1_250_000], ["4 366,00", 4366], ["(4,366.00)", -4366], ["2.9999999999999996", 3], ["9999999", 9_999_999],
  ])("%s is %d under any separator", async (cell, value) => {
    expect([await quantity(cell, ","), await quantity(cell, ";")]).toEqual([value, value]);
  });

  test.each([
    "NaN",
    "Infinity",
    "0x1F",
    "1_000",
    "1 2",
    "12 50",
    "1,25,0",
    "(-5)",
    "-5-",
    "5 lots",
    "1e",
    "5%",
    "１２",
    "1$2",
  ])("%s is no number", async (cell) => {
    expect(await quantity(cell, ";")).toBe("number-invalid@2");
  });

  test.each([
    ["1,250", ",", undefined, 1250],
    ["1.000", ",", undefined, 1],
    ["1,000", ",", ",", 1],
    ["1,000", ";", undefined, "number-ambiguous@2"],
    ["1.000", "\t", undefined, "number-ambiguous@2"],
    ["1.000", ";", ",", 1000],
    ["1.000", ";", ".", 1],
    ["1,250", ";", ",", "quantity-fraction@2"],
    ["10000000", ";", undefined, "quantity-too-large@2"],
  ])("%s between %j with --decimal-mark %s is %s", async (cell, separator, decimalMark, outcome) => {
    expect(await quantity(cell, separator, { decimalMark })).toBe(outcome);
  });

  test("another cell of the file settles the mark, even a later one, unless the option contradicts it", async () => {
    const text = (price) =>
      `member;account;contract;quantity;previous_price\n1;A;BAXU24;1.000;\n1;B;BAXU24;1;${price}\n`;
    expect((await book(text("95,085"))).outcome[0]).toBe("1 A BAXU24 1000 0");
    expect((await book(text("95.085"))).outcome[0]).toBe("1 A BAXU24 1 0");
    expect((await book(text("95.085"), { decimalMark: "," })).outcome).toEqual(["number-ambiguous@2"]);
  });
});

describe("dates", () => {
  const dated = async (...dates) =>
    (await prices(`date;contract;settle\n${dates.map((date, index) => `${date};CRAU24;95.${index + 1}`).join("\n")}`))
      .outcome;

  // biome-ignore format: a table
  test.each([
    "2024-04-26", "20240426", "2024/4/26", "26/04/2024", "04/26/2024", "4/26/24", "26.04.2024", "26-04-24", "24-04-26", "26-Apr-24", "26APR2024", "26 avril 2024",
    "26 avr. 2024", "vendredi 26 avril 2024", "Friday, April 26, 2024", "Apr 26 2024", "45408", "45408.75", "2024-04-26 16:30", "2024-04-26T23:59:59-04:00",
    "2024-04-26T00:00:00.000Z", "04/26/2024 4:30:00 PM", "26 avril 2024 à 16 h 30",
  ])("%s is 26 April 2024", async (date) => expect(await dated(date)).toEqual(["CRAU24 95.1"]));

  test.each(["2024-02-30", "31/04/2024", "26 jui 2024", "tomorrow", "2024-04", "240426"])(
    "%s is no date",
    async (date) => {
      expect(await dated(date)).toEqual(["date-invalid@2"]);
    },
  );

  test("the order of day and month is settled for the whole column, or refused", async () => {
    expect(await dated("03/04/2024", "26/04/2024")).toEqual(["CRAU24 95.2"]);
    expect(await dated("03/04/2024")).toEqual(["date-ambiguous@2"]);
    expect(await dated("25/04/2024", "04/26/2024")).toEqual(["date-ambiguous@2", "date-ambiguous@3"]);
  });
});

describe("contracts", () => {
  const contract = async (header, cells, options) => {
    const { errors, value } = await book(`member;account;quantity;${header}\n1;A;5;${cells}\n`, options);
    return (
      errors[0]?.replace("@2", "") ??
      `${value[0].contract.name}${value[0].contract.kind === "option" ? " (option)" : ""}`
    );
  };
  const SPELLINGS = [
    "@U24",
    "@U4",
    "@U2024",
    "@ u 24",
    "@24SP16",
    "@24SP18",
    "#U4 Comdty",
    "#U24 COMDTY",
    "@ SEP24",
    "@ Sep 2024",
    "@ sept. 2024",
    "@ septembre 2024",
    "@ 202409",
    "@-2024-09",
    "@U4^2",
  ];

  test.each(
    [
      ["BAX", "BA"],
      ["CRA", "COR"],
    ].flatMap(([root, bloomberg]) =>
      SPELLINGS.map((spelling) => [spelling.replace("@", root).replace("#", bloomberg), `${root}U24`]),
    ),
  )("%s is %s", async (symbol, name) =>
    expect([await contract("contract", symbol), await contract("contract", symbol.toLowerCase())]).toEqual([
      name,
      name,
    ]),
  );

  test.each([
    ["contract", "BAX déc. 2024", "BAXZ24"],
    ["contract", "BAH6 Comdty", "BAXH26"],
    ["contract", "CRAH8", "CRAH28"],
    ["product;month", "CRA;Dec-2024", "CRAZ24"],
    ["product;month", "BAX;Mar-25", "BAXH25"],
    ["product;month", "CRA;2024-12-01", "CRAZ24"],
    ["symbol;month", "BAX;U4", "BAXU24"],
    ["product;contract", "BAX;Sep 2024", "BAXU24"],
    ["product;contract", "Three-month BA;BAXU24", "BAXU24"],
    ["product;expiry", "BAX;2024-09-16", "BAXU24"],
    ["product;expiry", "BAX;Sep 2024", "BAXU24"],
    ["product;expiry", "CRA;2024-12-18", "CRAU24"],
    ["product;expiry", "CRA;17/12/2024", "CRAU24"],
    ["product;month;expiry", "CRA;202409;20241218", "CRAU24"],
    ["contract;expiry", "BAXU24;2024-04-29", "BAXU24"],
    ["product;month", "CRA;20240900", "CRAU24"],
    ["product;month", "cgb;202406", "CGBM24"],
    ["contract;strike;put/call", "BAXU24;0;0", "BAXU24"],
    ["contract;strike;put/call", "BAXU24;;-", "BAXU24"],
    ["contract;strike;put/call", "BAXU24;95,25;0", "BAXU24 OPT 95.25 (option)"],
    ["contract;strike;put/call", "BAXU24;0;Put", "BAXU24 P (option)"],
    ["contract;strike;put/call", "XYZ;95;C", "XYZ C 95 (option)"],
    ["contract", "BAXU24 C 95.25", "BAXU24 C 95.25 (option)"],
    ["contract", "OBXM24C9500", "OBXM24C9500 (option)"],
    // Refused
    ["contract;strike;put/call", "BAXU24;0;1", "word-invalid"],
    ["contract;expiry", "CRAZ24;2024-12-18", "contract-conflict"],
    ["contract;month", "BAXZ24;202409", "contract-conflict"],
    ["product;contract", "CRA;BAXU24", "contract-conflict"],
    ["product;expiry", "CRA;Dec 2024", "expiry-bare-month"],
    ["product;expiry", "CRA;2024-12-01", "expiry-bare-month"],
    ["product;expiry", "CRA;2024-12-31", "expiry-invalid"],
    ["product;month", "CRA;2024-12-18", "month-ambiguous"],
    ["product;month", "BAX;25-Mar", "month-ambiguous"],
    ["product;month", "BAX;2024-03-25", "month-ambiguous"],
    ["contract", "BAX 25-Mar", "month-ambiguous"],
    ["product;month", "BAX;soon", "month-invalid"],
    ["product;month", "BAX;", "contract-unreadable"],
    ["contract", "BAX24SP17", "contract-unreadable"],
    ["contract", "BAXN24", "contract-unlisted"],
    ["contract", "BAXM26", "contract-unlisted"],
    ["contract", "CRAN24", "contract-unlisted"],
    ["contract", "CRAU42", "contract-unlisted"],
    ["contract", "BAXH24", "contract-expired"],
    ["contract", "CRAZ23", "contract-expired"],
    ["contract", "COAL", "contract-unknown"],
  ])("%s = %s gives %s", async (header, cells, outcome) => expect(await contract(header, cells)).toBe(outcome));

  test.each(["BAXU24X", "BAX", "CRA-U24-Z24", "BAU Comdty"])(
    "%s is an error even under --allow-unknown",
    async (symbol) => {
      expect(await contract("contract", symbol, { allowUnknown: true })).toBe("contract-unreadable");
    },
  );

  test("a contract has expired only if it did so before the price date", async () => {
    expect(await contract("contract", "BAXH24", { priceDate: "2024-03-18" })).toBe("BAXH24");
  });
});

describe("ids", () => {
  const account = async (cell) => {
    const { errors, value } = await book(`member;account;contract;quantity\n1;${cell};BAXU24;5\n`);
    return errors[0] ?? value[0].account.id;
  };

  test.each([
    ["0123", "0123"],
    ['="0123"', "0123"],
    ["\u00a0 A b\t", "A b"],
    ["E\u0301te\u0301", "Été"],
    ["'=SUM(A1)", "=SUM(A1)"],
    ["'K100", "K100"],
    ["'K100'", "K100"],
    ["L'Île", "L'Île"],
    ["1E5", "1E5"],
    ["x".repeat(128), "x".repeat(128)],
    ["x".repeat(129), "id-too-long@2"],
    ["", "cell-empty@2"],
    ["A\x07B", "id-invalid@2"],
    ["A\u202eB", "id-invalid@2"],
    ["#N/A", "id-invalid@2"],
    ["1,23457E+11", "id-scientific@2"],
  ])("%j is %j", async (cell, outcome) => expect(await account(cell)).toBe(outcome));
});
