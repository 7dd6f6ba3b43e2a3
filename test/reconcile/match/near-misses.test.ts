// Rows that come close to a rule without meeting it, or meet it only just. Each is worked out by hand.
import { describe, expect, test } from "vitest";
import { baxJson, HEADER, INPUTS, read, workspace } from "../../support/cli.js";
import { CASH, MARKS, POSITIONS, PRICES, reconciled, TRADES } from "../../support/reconciling.js";

const LONG = ["A,BAXU24,10,0"];
const NET = ["A,BAXU24,10,3,,net"];
const AMOUNTS = "account,contract,amount";
const held = (cra) => ["A,BAXU24,10,0", `A,CRAU24,${cra}`];
const extraPrices = (...rows) => `${PRICES}${rows.join("\n")}\n`;

/** Each row is a book, a received file, its breaks as `field cause`, and any other prices. */
function cases(...rows) {
  test.each(rows.map(([name, book, lines, found, prices]) => ({ name, book, lines, found, prices })))(
    "$name",
    async ({ book, lines, found, prices }) => {
      const { breaks } = await reconciled(book, lines, { prices });
      expect(breaks.map(({ field, cause }) => `${field} ${cause}`).join(", ")).toBe(found);
    },
  );
}

// biome-ignore format: a table
describe("summing", () => cases(
  ["a quantity on only some parts is not compared", LONG, [CASH, "A,BAXU24,LONG,4,-0.20", "A,BAXU24,LONG,,-0.30"], ""],
  ["one row with no side leaves the others theirs", ["A,BAXU24,3,3", "B,BAXU24,1,0"], [CASH, "A,BAXU24,LONG,3,-0.10", "A,BAXU24,SHORT,3,0.10", "B,BAXU24,,1,-0.05"], "amount unexplained, amount unexplained"],
  ["a net account's one mark must be on the right side", ["A,BAXU24,10,0,,net"], [MARKS, "A,BAXU24,SHORT,10,-215"], "side side-reversed"],
  ["its marks on both sides must each be right", NET, [MARKS, "A,BAXU24,LONG,10,-214", "A,BAXU24,SHORT,3,63.50"], "amount unexplained, amount unexplained"],
  ["and one mark alone must be their sum", NET, [MARKS, "A,BAXU24,LONG,10,-215"], "row missing"],
  ["nor is a gross account's one mark netted unless it is", ["A,BAXU24,10,3"], [MARKS, "A,BAXU24,LONG,7,-150"], "amount unexplained, row missing"],
));

// biome-ignore format: a table
describe("repeats", () => cases(
  ["equal parts that fall short are no repeat", LONG, [TRADES, "A,BAXU24,SELL,3,95.0736", "A,BAXU24,SELL,3,95.0736"], "quantity quantity"],
  ["nor are equal amounts that are wrong either way", LONG, [AMOUNTS, "A,BAXU24,-0.13", "A,BAXU24,-0.13"], "amount unexplained"],
  ["a part that came three times instead of twice is one", LONG, [TRADES, ...[2, 2, 2, 3, 3].map((part) => `A,BAXU24,SELL,${part},95.0736`)], "row duplicate"],
));

// biome-ignore format: a table
describe("quantities", () => cases(
  ["a short position", ["A,BAXU24,0,10"], [POSITIONS, "A,CRAU24,0,9"], "short quantity"],
  ["no contracts and no cash", LONG, [CASH, "A,BAXU24,LONG,0,0"], "quantity quantity"],
  ["a net long with no side", LONG, [CASH, "A,BAXU24,,12,-0.60"], "quantity quantity"],
  ["a flat account with no side", ["A,BAXU24,3,3"], [CASH, "A,BAXU24,,2,-0.10"], "quantity quantity"],
  ["fewer than none of a lot", ["A,BAXU24,2,0", "A,BAXU24,9,0,95.08"], [MARKS, "A,BAXU24,LONG,6,208.50"], "amount unexplained"],
  ["a size that is the CRA held", held("4,0"), [TRADES, "A,CRAU24,BUY,4,95.395"], "quantity quantity"],
));

// biome-ignore format: a table
describe("prices", () => cases(
  ["a CRA rounded to three decimals", LONG, [TRADES, "A,CRAU24,BUY,10,95.398"], "price three-decimals", "contract,settle\nCRAU24,95.3975"],
  ["another month of another day", LONG, [TRADES, "A,CRAU24,BUY,10,95.555"], "price unexplained", extraPrices("2024-04-25,CRAZ24,95.555")],
  ["another month's previous settlement", LONG, [TRADES, "A,BAXU24,SELL,10,95.235"], "price unexplained"],
  ["a BAX price is no other month's CRA price", LONG, [TRADES, "A,CRAU24,BUY,10,95.2436"], "price unexplained", extraPrices("2024-04-26,BAXZ24,95.2436")],
  ["a wrong published price is not another day's", LONG, [TRADES, "A,BAXU24,SELL,10,95.08"], "price unexplained", extraPrices("2024-04-26,BAXU24,95.08")],
  ["the previous price, given as a column", LONG, [TRADES, "A,BAXU24,SELL,10,95.065"], "price other-day-price", "contract,settle,previous_price\nCRAU24,95.395,\nBAXU24,,95.065"],
  ["one amount is one account's mistake and not another's", [...LONG, "B,BAXU24,3,0"], [CASH, "A,BAXU24,LONG,10,0.50", "B,BAXU24,LONG,3,0.50"], "amount sign-reversed, amount unexplained"],
));

test("closing at the CRA price explains only a cash adjustment of nothing", async () => {
  const files = { trades: `${TRADES}\nA,BAXU24,SELL,10,95.395\n` };
  const lines = ["account,contract,cash_adjustment,mark_to_market", "A,BAXU24,-0.51,0"];
  const { breaks } = await reconciled(LONG, lines, { files, args: ["--received", "trades"] });
  expect(breaks.map(({ kind, cause }) => `${kind} ${cause}`)).toEqual([
    "liquidation spread-omitted",
    "cash-adjustment unexplained",
    "mark-to-market other-day-price",
  ]);
});

// biome-ignore format: a table
describe("moves", () => cases(
  ["a reversed sign among reversed sides", [...LONG, "B,BAXU24,4,0", "C,BAXU24,6,0"], [CASH, "A,BAXU24,LONG,10,0.50", "B,BAXU24,SHORT,4,0.20", "C,BAXU24,SHORT,6,0.30"], "amount sign-reversed, side side-reversed, side side-reversed"],
  ["the other side with another quantity", LONG, [CASH, "A,BAXU24,SHORT,9,0.50"], "quantity unexplained, side side-reversed"],
  ["another account with another quantity", LONG, [CASH, "B,BAXU24,LONG,9,-0.50"], "account wrong-account, quantity unexplained"],
  ["another month with the other sign", LONG, [AMOUNTS, "A,BAXZ24,0.50"], "amount sign-reversed, contract wrong-month"],
  ["another month at its price of another day", LONG, [TRADES, "A,BAXZ24,SELL,10,95.235"], "contract wrong-month, price other-day-price"],
  ["another CRA at its BAX price", LONG, [TRADES, "A,CRAZ24,BUY,10,95.2436"], "contract wrong-month, price spread-omitted"],
  ["another month's mark in another account", LONG, [MARKS, "B,BAXZ24,LONG,10,-215.00"], "account wrong-account, contract wrong-month"],
  ["another month's mark under its CRA", LONG, [MARKS, "A,CRAZ24,LONG,10,-215.00"], "row missing, row unexpected"],
  ["cash under the CRA, for another amount", LONG, [AMOUNTS, "A,CRAU24,-0.55"], "amount quantity"],
  ["a position under its BAX, in an account that held only the CRA", ["A,CRAU24,10,0"], [POSITIONS, "A,BAXU24,10,0"], "row unexpected, row missing"],
  ["a row at its own price beside another month's split", [...LONG, "A,BAXZ24,20,0"], [TRADES, "A,CRAU24,BUY,6,95.395", "A,CRAU24,BUY,20,95.565", "A,CRAU24,BUY,4,95.395"], "contract wrong-month"],
  ["a position added to another account's", ["A,BAXU24,10,2", "B,BAXU24,4,1"], [POSITIONS, "B,CRAU24,14,3"], "account wrong-account"],
  ["a price listed under another month", LONG, ["contract,bax_price", "BAXU24,95.0736", "BAXU24,95.2436", "BAXH25,95.3836"], "contract wrong-month"],
  ["June's own price is not September's, moved", LONG, ["contract,bax_price", "BAXM24,94.88"], "row unexpected, row missing", "contract,settle\nCRAU24,95.395\nBAXM24,94.88"],
  ["a calendar spread with both signs reversed is not two months swapped", [...LONG, "A,BAXZ24,0,10"], [AMOUNTS, "A,BAXU24,0.50", "A,BAXZ24,-0.50"], "amount sign-reversed, amount sign-reversed"],
  ["a chain that ends nowhere", ["A,BAXU24,1,0", "B,BAXU24,2,0", "C,BAXU24,3,0", "D,BAXU24,4,0"], [POSITIONS, "A,CRAU24,2,0", "B,CRAU24,3,0", "C,CRAU24,4,0", "D,CRAU24,5,0"], "long quantity, long quantity, long quantity, long quantity"],
  ["a chain that starts at a missing row and ends nowhere", ["A,BAXU24,5,0", "B,BAXU24,7,0", "C,BAXU24,9,0"], [POSITIONS, "B,CRAU24,5,0", "C,CRAU24,7,0"], "row missing, long quantity, long quantity"],
  ["a chain that starts nowhere", ["A,BAXU24,5,0", "B,BAXU24,7,0"], [POSITIONS, "A,CRAU24,3,0", "B,CRAU24,5,0", "C,CRAU24,7,0"], "long quantity, long quantity, row unexpected"],
  ["a quarter early, past a long CRA held", held("4,0"), [POSITIONS, "A,CRAU24,4,0", "A,CRAM24,10,0"], "contract wrong-month"],
  ["but not if some of that CRA is gone too", held("4,0"), [POSITIONS, "A,CRAU24,3,1", "A,CRAM24,10,0"], "row unexpected, long quantity, short quantity"],
  ["nor if a net account shows both sides", ["A,BAXU24,10,0,,net", "A,CRAU24,4,0"], [POSITIONS, "A,CRAU24,5,1", "A,CRAM24,10,0"], "row unexpected, long quantity, short quantity"],
));

// biome-ignore format: a table
describe("eligibility and ids", () => cases(
  ["BAX left on both sides of a net account", NET, [POSITIONS, "A,BAXU24,10,3"], "row not-converted"],
  ["twice what was held is not left unnetted", NET, [POSITIONS, "A,BAXU24,20,6", "A,CRAU24,7,0"], "row unexpected"],
  ["an id that could be the other of two", ["07,BAXU24,10,0", "007,BAXU24,4,0"], [POSITIONS, "7,CRAU24,10,0", "007,CRAU24,4,0"], "account id-reformatted"],
  ["June netted against the CRA held", ["A,BAXM24,5,0,,net", "A,CRAM24,0,2"], [POSITIONS, "A,CRAM24,3,0"], "contract ineligible"],
  ["June still there, in part, beside a CRA", ["A,BAXM24,5,0"], [POSITIONS, "A,BAXM24,4,0", "A,CRAM24,5,0"], "long quantity, row unexpected"],
  ["nothing paid on a flat June, for no contracts", ["A,BAXM24,3,3"], [AMOUNTS, "A,BAXM24,0"], ""],
  ["nothing paid on a flat June, for some", ["A,BAXM24,3,3"], [CASH, "A,BAXM24,,3,0"], "row unexpected"],
  ["nothing paid on a flat June, in two parts", ["A,BAXM24,3,3"], [AMOUNTS, "A,BAXM24,0.10", "A,BAXM24,-0.10"], "row unexpected"],
  ["a payment on a flat June, beside a zero", ["A,BAXM24,3,3"], [AMOUNTS, "A,BAXM24,0", "A,BAXM24,0.10"], "row unexpected"],
  ["June lost from a book in which nothing converts", ["A,BAXM24,5,0", "B,BAXM24,1,0"], [POSITIONS, "B,BAXM24,1,0"], "row missing"],
  ["June folded into the first CRA", [...LONG, "A,BAXM24,9,0"], [POSITIONS, "A,CRAU24,19,0"], "contract ineligible"],
  ["an id that could be either of two", ["07,BAXU24,10,0", "007,BAXU24,4,0"], [POSITIONS, "07,CRAU24,10,0", "7,CRAU24,4,0"], "account id-reformatted"],
  ["only the member's id", LONG, [`member,${POSITIONS}`, "01,A,CRAU24,10,0"], "member id-reformatted"],
));

test("each member's rows are judged by its own book, and listed by kind, then member", async () => {
  workspace({
    "positions.csv": `${HEADER},netting\n1,B,BAXU24,1,0,gross\n2,07,BAXU24,10,3,gross\n`,
    "prices.csv": PRICES,
    after: `member,${POSITIONS}\n2,7,CRAU24,7,0\n`,
    cash: `member,${AMOUNTS}\n2,07,BAXU24,0.35\n1,B,BAXU24,0.05\n`,
  });
  const { breaks, causes } = await baxJson("reconcile", INPUTS, "--received", "after", "cash");
  expect(breaks.map(({ member, cause }) => `${member} ${cause}`)).toEqual([
    "1 sign-reversed",
    "2 sign-reversed",
    "1 missing",
    "2 id-reformatted",
    "2 netted",
  ]);
  expect(causes.map(({ cause }) => cause)).toEqual(["sign-reversed", "id-reformatted", "netted", "missing"]);
});

test("a price has no account, contracts or money at stake", async () => {
  const { found, stakes, compared, breaks } = await reconciled(LONG, [
    "contract,bax_price",
    "BAXU24,95.073",
    "BAXZ24,95.2436",
  ]);
  expect(found).toEqual([",BAXU24,,price,95.0736,95.0730,-0.0006,three-decimals", ",BAXH25,,row,95.3836,,,missing"]);
  expect([stakes, compared[0].expected, breaks[1].member, breaks[1].source]).toEqual([
    ["three-decimals 0 null", "missing 0 null"],
    { rows: 3, contracts: null, amount: null },
    "",
    "",
  ]);
});

test("control totals count contracts only where every row gives them", async () => {
  const { compared } = await reconciled(
    [...LONG, "B,BAXU24,1,0"],
    [MARKS, "A,BAXU24,LONG,10,-215", "B,BAXU24,LONG,,-21.50"],
  );
  expect(compared).toEqual([
    {
      kind: "mark-to-market",
      expected: { rows: 2, contracts: 11, amount: "-236.50" },
      received: { rows: 2, contracts: null, amount: "-236.50" },
    },
  ]);
});

test("no negative figure in breaks.csv is guarded like text", async () => {
  const files = { cash: `${CASH}\nB,BAXU24,,-12,0.60\nC,BAXU24,,0,0\n` };
  await reconciled([...LONG, "B,BAXU24,0,10", "C,BAXU24,0,1"], ["contract,bax_price", "BAXU24,-1"], {
    files,
    args: ["--received", "cash", "--out", "out"],
  });
  for (const cells of [",row,-0.50,,0.50,", ",quantity,-10,-12,-2,", ",quantity,1,0,-1,", ",price,95.0736,-1.0000,"])
    expect(read("out/breaks.csv")).toContain(cells);
  expect(read("out/reconciliation.en.html")).not.toContain("NaN");
});

test("among many rows moved to other accounts, each is found by its size", async () => {
  const sizes = Array.from({ length: 40 }, (_, index) => 10 + index);
  const { stakes } = await reconciled(
    sizes.map((size) => `A${size},BAXU24,${size},0`),
    [POSITIONS, ...sizes.toReversed().map((size) => `B${size},CRAU24,${size},0`)],
  );
  expect(stakes).toEqual(["wrong-account 1180 null"]);
});

test("flat rows against a book with nothing to expect prove nothing", async () => {
  expect((await reconciled(["A,CGBM24,1,0"], [POSITIONS, "A,CRAU24,0,0"])).codes).toEqual(["received-nothing"]);
});

test("a break names its source rows, up to ten, and its negative figures stay numbers", async () => {
  const sourceOf = async (book, lines) => (await reconciled(book, lines, { args: ["--out", "out"] })).breaks[0].source;
  expect(await sourceOf(["A,BAXM24,5,0"], [POSITIONS, "A,CRAM24,5,0"])).toBe("r:2");
  expect(await sourceOf(held("0,4"), [POSITIONS, "A,CRAU24,0,14"])).toBe("r:2");
  const ten = Array.from({ length: 10 }, (_, index) => `r:${index + 2}`).join("; ");
  const parts = (count) => [AMOUNTS, ...Array.from({ length: count }, (_, index) => `A,BAXU24,-1.${index}1`)];
  expect([await sourceOf(LONG, parts(10)), await sourceOf(LONG, parts(11))]).toEqual([ten, `${ten}; …`]);
  expect(read("out/breaks.csv")).toContain(",amount,-0.50,-15.701,-15.201,");
});

const [SOLD_6, BOUGHT_6] = ["A,BAXU24,SELL,6,95.0736", "A,CRAU24,BUY,6,95.395"];

// biome-ignore format: a table
describe("one part of a split", () => cases(
  ["on the other side", LONG, [TRADES, SOLD_6, "A,BAXU24,BUY,4,95.0736"], "side side-reversed"],
  ["under another account", LONG, [TRADES, SOLD_6, "B,BAXU24,SELL,4,95.0736"], "account wrong-account"],
  ["a quarter early", LONG, [TRADES, BOUGHT_6, "A,CRAM24,BUY,4,95.395"], "contract wrong-month"],
  ["of cash, under another account", LONG, [AMOUNTS, "A,BAXU24,-0.30", "B,BAXU24,-0.20"], "account wrong-account"],
  ["of cash, with the other sign", LONG, [CASH, "A,BAXU24,LONG,6,-0.30", "A,BAXU24,LONG,4,0.20"], "amount sign-reversed"],
  ["that leaves a part behind with a wrong date", LONG, [`${TRADES},date`, `${SOLD_6},2024-04-26`, "B,BAXU24,SELL,4,95.0736,2024-04-29"], "account wrong-account, date wrong-date"],
  ["must be all that is lacking", LONG, [TRADES, SOLD_6, "B,BAXU24,SELL,3,95.0736"], "quantity quantity, row unexpected"],
  ["must leave the rest at the right price", LONG, [TRADES, "A,BAXU24,SELL,6,95.07", "B,BAXU24,SELL,4,95.0736"], "price unexplained, quantity quantity, row unexpected"],
  ["cannot make up for too much", LONG, [AMOUNTS, "A,BAXU24,-0.70", "B,BAXU24,0.20"], "amount quantity, row unexpected"],
  ["may be all of it, with a zero left behind", LONG, [TRADES, "A,BAXU24,SELL,0,95.0736", "B,BAXU24,SELL,10,95.0736"], "account wrong-account"],
  ["of a mark, under another account", LONG, [MARKS, "A,BAXU24,LONG,6,-129", "B,BAXU24,LONG,4,-86"], "account wrong-account"],
  ["is inferred from equal and opposite gaps in two accounts", [...LONG, "B,BAXU24,1,0"], [TRADES, SOLD_6, "B,BAXU24,SELL,5,95.0736"], "account wrong-account"],
));

const TWO_MONTHS = ["A,BAXU24,15,0", "A,BAXZ24,4,0"];

// biome-ignore format: a table
describe("a row added to another", () => cases(
  ["is told from fifteen parts by its price", TWO_MONTHS, [TRADES, ...Array(15).fill("A,CRAU24,BUY,1,95.395"), "A,CRAU24,BUY,4,95.565"], "contract wrong-month"],
  ["does not excuse the other's price", TWO_MONTHS, [TRADES, "A,CRAU24,BUY,19,95.565"], "price wrong-month, quantity quantity, row missing"],
  ["in a net account's trade", ["A,BAXU24,10,0,,net", "B,BAXU24,4,0"], [TRADES, "A,BAXU24,SELL,14,95.0736"], "account wrong-account"],
));

test.each([
  ["in part", LONG, ["A,BAXU24,-0.30", "B,BAXU24,-0.20"]],
  ["into another row", [...LONG, "B,BAXU24,4,0"], ["A,BAXU24,-0.70"]],
])("cash that moved %s, with no quantity, has its own amount at stake", async (_, book, lines) => {
  const { causes } = await reconciled(book, [AMOUNTS, ...lines]);
  expect(causes).toMatchObject([{ cause: "wrong-account", contracts: 0, moneyAtStake: "0.20" }]);
});

test("of two parts, the break names the one with the other symbol", async () => {
  const lines = [`${TRADES},cdcc_symbol`, `${BOUGHT_6},CRA24SP18`, "A,CRAU24,BUY,4,95.395,CRA24DC18"];
  const { breaks } = await reconciled(LONG, lines);
  expect(breaks).toMatchObject([{ cause: "wrong-month", expected: "CRAU24", received: "CRAZ24" }]);
});

// biome-ignore format: a table
describe("a net account", () => cases(
  ["hides a short booked a quarter early in its longs", ["A,BAXZ24,0,10,,net", "A,BAXU24,25,0,,net"], [POSITIONS, "A,CRAU24,15,0"], "contract wrong-month"],
  ["and one from another account", ["A,BAXU24,0,10,,net", "B,BAXU24,25,0,,net"], [POSITIONS, "B,CRAU24,15,0"], "account wrong-account"],
  ["which a gross one would not", ["A,BAXZ24,0,10", "A,BAXU24,25,0"], [POSITIONS, "A,CRAU24,15,0"], "long quantity, row missing"],
  ["that is flat is due nothing", ["A,BAXU24,10,10,,net"], [AMOUNTS, "A,BAXU24,0.00"], ""],
  ["but an account that holds nothing has no row", LONG, [AMOUNTS, "A,BAXU24,-0.50", "B,BAXU24,0.00"], "row unexpected"],
));

// biome-ignore format: a table
describe("a row that names its contract twice", () => cases(
  ["alike", LONG, [`${TRADES},cdcc_symbol,expiry`, "A,CRAU24,BUY,10,95.395,CRA24SP18,2024-12-18"], ""],
  ["with the next quarter's symbol", LONG, [`${TRADES},cdcc_symbol`, "A,CRAU24,BUY,10,95.395,CRA24DC18"], "contract wrong-month"],
  ["with the other product's", LONG, [`${TRADES},cdcc_symbol`, "A,CRAU24,BUY,10,95.395,BAX24SP16"], "contract unexplained"],
  ["with an expiry a quarter early", LONG, [`${TRADES},expiry`, "A,CRAU24,BUY,10,95.395,2024-09-18"], "contract wrong-month"],
  ["with the wrong CRA", LONG, [`${AMOUNTS},cra_contract`, "A,BAXU24,-0.50,CRAM24"], "contract wrong-month"],
  ["is one break if it has moved", LONG, [`${TRADES},cdcc_symbol`, "A,CRAM24,BUY,10,95.395,CRA24SP18"], "contract wrong-month"],
));

// biome-ignore format: a table
describe("cash with its long and short", () => cases(
  ["right", LONG, [`${POSITIONS},amount`, "A,BAXU24,10,0,-0.50"], ""],
  ["right for both sides", ["A,BAXU24,10,3"], [`${POSITIONS},amount`, "A,BAXU24,10,3,-0.35"], ""],
  ["of another size", LONG, [`${POSITIONS},amount`, "A,BAXU24,12,0,-0.50"], "quantity unexplained"],
  ["on the other side", LONG, [`${POSITIONS},amount`, "A,BAXU24,0,10,-0.50"], "side side-reversed"],
));
