import { describe, expect, test } from "vitest";
import { bax, baxJson, HEADER, put } from "../../support/cli.js";
import { BOOK, DATED_PRICES, UNMARKED_PRICES } from "../../support/comparing.js";
import { marketRun, reply, rollCall, rowsOf } from "../../support/roll-calling.js";

const codesOf = ({ remarks }) => remarks.map(({ code }) => code);
const NETTED = `${HEADER},netting`;

/** What the roll call says of member 0101, which has 10 BAXU24 long and 4 BAXZ24 short. */
async function answerOf(given, ofRun = {}) {
  await marketRun(ofRun);
  put({ "terms.json": '{"spread": "0.32139"}', "symbol.json": '{"cessationDate": "2024-06-27"}' });
  await reply("0101", given);
  return (await rollCall()).byMember["0101"];
}

test.each([undefined, "convert"])(
  "every member agrees with a run made by %s, and the exit status is 0",
  async (command) => {
    const { fingerprint } = await marketRun({ command });
    for (const member of ["0101", "0215", "0478"]) await reply(member);
    const called = await rollCall();
    expect(called).toMatchObject({ exit: 0, status: "ok", fingerprint, unusable: [], superseded: [], written: false });
    expect(called.members).toMatchObject([
      { member: "0101", status: "agrees", long: 10, short: 4, verdict: "incomplete", remarks: [] },
      { member: "0215", status: "agrees", long: 0, short: 10 },
      { member: "0478", status: "agrees", long: 4, short: 0 },
    ]);
    expect((await bax("roll-call", "run", "replies")).stdout).toContain(
      "\nCONFIRMED. 3 of 3 members agree, with 100.0% of the contracts.",
    );
  },
);

test("a silent member is listed, and the headline gives the share of contracts", async () => {
  await marketRun();
  await reply("0215");
  const called = await rollCall();
  expect(called).toMatchObject({ exit: 1, codes: ["roll-call-open"] });
  expect(called.members[0]).toMatchObject({
    status: "no-reply",
    long: 10,
    short: 4,
    file: null,
    time: null,
    verdict: null,
  });
  // 10 of 28 contracts is 35.71%.
  const [english, french] = [
    await bax("roll-call", "run", "replies"),
    await bax("roll-call", "run", "replies", "--lang", "fr"),
  ];
  expect(english.stdout).toContain("NOT CONFIRMED. 1 of 3 members agrees, with 35.7% of the contracts.");
  expect(french.stdout).toContain("NON CONFIRMÉ. 1 membre sur 3 concorde, pour 35,7\u00a0% des contrats.");
  for (const text of ["Nothing proves who sent a reply", "incomplete", called.byMember["0215"].time.slice(11, 19)])
    expect(english.stdout).toContain(text);
});

test("one unconfirmed contract keeps the share under 100%", async () => {
  const book = ["0101,A,BAXU24,99999,0", "0101,B,BAXU24,0,100000", "0215,A,BAXU24,1,0"];
  await marketRun({ book });
  await reply("0101", { book: rowsOf("0101", book) });
  expect((await rollCall()).confirmed).toEqual({
    members: 1,
    ofMembers: 2,
    contracts: 199999,
    ofContracts: 200000,
    percent: "99.9",
  });
});

test("a member that converts nothing need not reply, and is listed if it does", async () => {
  await marketRun({ book: [...BOOK, "0530,A,CGBM24,5,0", "0687,A,BAXM24,5,0", "0700,A,CGBM24,1,0"] });
  await reply("0687", { book: ["0687,A,BAXM24,5,0"] });
  await reply("0700", { book: ["0700,A,BAXU24,1,0"] });
  await reply("0999", { book: ["0999,A,CGBM24,5,0"] });
  const { statuses } = await rollCall();
  expect(statuses).toMatchObject({ "0687": "agrees", "0700": "differs", "0999": "agrees" });
  expect(statuses).not.toHaveProperty("0530");
});

describe("what never decides the status is a remark", () => {
  test.each([
    ["a bond future", { book: [...rowsOf("0101"), "0101,FIRM,CGBM24,40,0"] }, ["not-converted"]],
    [
      "a CRA, and a BAX that expires",
      { book: [...rowsOf("0101"), "0101,B,CRAU24,1,0", "0101,B,BAXM24,1,0"] },
      ["not-converted"],
    ],
    ["no marks", { prices: UNMARKED_PRICES }, ["marks"]],
    ["another previous price", { prices: DATED_PRICES.replace("95.065", "95.06") }, ["marks"]],
    ["a fee", { args: ["--fee", "0.25"] }, ["fee"]],
    [
      "longs and shorts that offset",
      { book: ["0101,FIRM,BAXU24,13,3", "0101,FIRM,BAXZ24,0,4"], args: ["--netting", "net"] },
      ["marks", "converts-alike"],
    ],
    ["the price of a month that is not held", { prices: DATED_PRICES.replace("95.705", "95.71") }, []],
  ])("%s", async (_name, given, codes) => {
    const answer = await answerOf(given);
    expect([answer.status, codesOf(answer)]).toEqual(["agrees", codes]);
  });

  test("with the run's figure first", async () => {
    const { remarks } = await answerOf({ book: [...rowsOf("0101"), "0101,FIRM,CGBM24,40,0"], args: ["--fee", "0.25"] });
    expect(remarks).toMatchObject([
      { totals: { before: null, after: "3.50" } },
      { holdings: [{ contract: "CGBM24", before: { long: 0 }, after: { long: 40 } }] },
    ]);
  });
});

describe("a member that differs", () => {
  test("has the lists that compare gives", async () => {
    const answer = await answerOf({
      book: ["0101,FIRM,BAXU24,12,0", "0101,FIRM,BAXZ24,0,4"],
      prices: DATED_PRICES.replace("95.565", "95.57"),
    });
    const { terms, options, prices, previousPrices, inputs, holdings } = await baxJson(
      "compare",
      "run",
      "replies/0101/members/0101",
    );
    expect(answer).toMatchObject({
      status: "differs",
      long: 10,
      short: 4,
      terms,
      options,
      prices,
      previousPrices,
      inputs,
      holdings,
    });
    // Each contract long receives 0.00002 × 2,500 = $0.05, and each one short pays it.
    expect(answer.cashAdjustment).toEqual({ before: "-0.30", after: "-0.40" });
    const { stdout } = await bax("roll-call", "run", "replies");
    expect(stdout).toContain("Price CRAZ24: 95.5650 → 95.5700\n    0101 FIRM BAXU24: long 10 → 12\n");
  });

  test("is given only the holdings and prices that change its trades", async () => {
    const answer = await answerOf({
      book: ["0101,FIRM,BAXU24,9,0", "0101,FIRM,BAXZ24,0,4", "0101,FIRM,CGBM24,1,0"],
      prices: DATED_PRICES.replace("95.705", "95.71"),
      args: ["--netting", "net"],
    });
    expect(answer.holdings.map(({ contract }) => contract)).toEqual(["BAXU24"]);
    expect(codesOf(answer)).toEqual(["marks", "not-converted", "converts-alike"]);
    expect((await bax("roll-call", "run", "replies")).stdout).not.toContain("CRAH25");
  });

  test.each([
    ["terms", { args: ["--terms", "terms.json"] }, "Term spread: 0.32138 → 0.32139"],
    ["terms that change no entry", { args: ["--terms", "symbol.json"] }, "Term cessationDate: 2024-06-28 → 2024-06-27"],
    [
      "day",
      { prices: UNMARKED_PRICES.replaceAll("04-26", "04-24"), args: ["--price-date", "2024-04-24"] },
      "Day of the prices: 2024-04-26 → 2024-04-24",
    ],
  ])("by its %s is told so", async (_name, given, line) => {
    expect(await answerOf(given)).toMatchObject({ status: "differs", holdings: [] });
    expect((await bax("roll-call", "run", "replies")).stdout).toContain(line);
  });

  test("may be absent from the run, under a number that lost its zero", async () => {
    await marketRun();
    await reply("478", { book: ["478,FIRM,BAXZ24,4,0"] });
    const { statuses, byMember } = await rollCall();
    expect(statuses).toMatchObject({ 478: "differs", "0478": "no-reply" });
    expect(byMember[478]).toMatchObject({
      long: 0,
      short: 0,
      inputs: { before: [] },
      holdings: [{ after: { long: 4 } }],
    });
    expect(codesOf(byMember[478])).toEqual(["not-in-run", "similar-member"]);
  });

  const NET_RUN = { header: NETTED, book: BOOK.map((row) => `${row},net`) };
  const OFFSETTING = ["0101,C1,BAXU24,13,0", "0101,C2,BAXU24,0,3", "0101,C2,BAXZ24,0,4"];
  test.each([
    [
      "clients add up to the run's account",
      ["0101,C1,BAXU24,6,0", "0101,C2,BAXU24,4,0", "0101,C2,BAXZ24,0,4"],
      {},
      true,
    ],
    ["clients offset in the run's net account", OFFSETTING, NET_RUN, true],
    ["clients could not offset in the run's gross account", OFFSETTING, {}, false],
    ["a contract is missing", ["0101,C1,BAXU24,9,0", "0101,C2,BAXZ24,0,4"], {}, false],
    ["the months are swapped", ["0101,C1,BAXZ24,10,0", "0101,C2,BAXU24,0,4"], {}, false],
    ["only the netting differs", ["0101,FIRM,BAXU24,13,3", "0101,FIRM,BAXZ24,0,4"], NET_RUN, false],
  ])("where %s is said to have left out --accounts, or not", async (_name, book, ofRun, isSaid) => {
    expect((await answerOf({ book }, ofRun)).status).toBe("differs");
    expect((await bax("roll-call", "run", "replies")).stdout.includes("left out --accounts")).toBe(isSaid);
  });
});
