// Ignored columns are judged by what they do to the figures.
import { beforeEach, describe, expect, test } from "vitest";
import { dryRun, HEADER, workspace } from "../../support/cli.js";
import { book } from "../../support/reading.js";

beforeEach(() => void workspace());

/** Each row is `account,long,short,value`, in BAXU24. Gives the codes of the warnings, then of the notes. */
async function doubts(header, rows, options = {}) {
  const lines = rows.map((row) => `1,${row.replace(",", ",BAXU24,")}`);
  const { errors, warnings, notes } = await book([`${HEADER},${header}`, ...lines].join("\n"), {
    netting: "gross",
    ...options,
  });
  expect(errors).toEqual([]);
  return [...warnings, ...notes.map((note) => `note ${note}`)].map((found) => found.split("@")[0]).join();
}

describe("rows added into one holding", () => {
  // biome-ignore format: a table
  test.each([
    ["by trade ids", "Trade Id", ["A,70,0,T1001", "A,50,0,T1002", "A,20,0,T1003"], ""],
    ["by times", "Opened", ["A,70,0,2024-04-01 10:15", "A,70,0,26 avril 2024"], ""],
    ["by one missing id, even if that row is the sum", "Lot", ["A,120,0,", "A,70,0,L1", "A,50,0,L2"], ""],
    ["by a missing id on the sum, twice over", "Lot", ["A,120,0,", "A,70,0,L1", "A,50,0,L2", "B,5,0,", "B,2,0,L3", "B,3,0,L4"], "merged-summary"],
    ["by a trader", "Trader", ["A,70,0,North", "A,50,0,South"], "note merged-words"],
    ["by traders with one equal row each", "Trader", ["A,50,0,North", "A,50,0,South"], "note merged-words"],
    ["by traders who add up in one holding and not in another", "Trader", ["A,50,0,North", "A,20,0,South", "A,30,0,South", "B,1,0,North", "B,2,0,South"], "note merged-words"],
    ["as a summary and its lots, in any words", "Niveau", ["A,120,0,Chapeau", "A,70,0,Ligne", "A,50,0,Ligne"], "merged-summary"],
    ["as a summary and its numbered lots", "Niveau", ["A,120,0,Position", "A,70,0,Lot 1", "A,50,0,Lot 2"], "merged-summary"],
    ["as a net summary of both sides", "Level", ["A,70,0,Top", "A,100,0,Line", "A,0,30,Line"], "merged-summary"],
    ["as a summary of a single lot", "Level", ["A,45,0,Sommaire", "A,45,0,Détail"], "merged-summary"],
    ["as a total of several desks", "Desk", ["A,70,0,North", "A,50,0,South", "A,120,0,Total"], "merged-summary"],
    ["as a summary and lots with numbers to sort by", "Level", ["A,120,0,1-Summary", "A,70,0,2-Lot", "A,50,0,2-Lot"], "merged-summary"],
    ["as a contract's total beside trade ids", "Ref", ["A,70,0,T1", "A,50,0,T2", "A,120,0,BAXU24 Total"], "merged-summary"],
    ["as snapshots with their times", "Snapshot", ["A,100,0,SOD 06:00", "A,120,0,EOD 2024-04-26 17:00"], "merged-unlike"],
    ["as snapshots with their days", "Snapshot", ["A,100,0,SOD_20240426", "A,120,0,EOD_20240426"], "merged-unlike"],
    ["by ids that start with words that matter", "Order", ["A,100,0,FIRM001", "A,120,0,CUST-2071"], ""],
    ["as a database's subtotals, twice over", "Desk", ["A,70,0,Rates", "A,50,0,Cash", "A,120,0,NULL", "B,7,0,Rates", "B,5,0,Cash", "B,12,0,NULL"], "merged-summary"],
    ["by desks and no desk, which add up once", "Desk", ["A,70,0,Rates", "A,50,0,Cash", "A,120,0,"], "note merged-words"],
    ["by a fill that is total or partial", "Fill", ["A,60,0,Partial", "A,40,0,Total"], "note merged-words"],
    ["as start and end of day", "Moment", ["A,100,0,Début de journée", "A,120,0,Fin de journée"], "merged-unlike"],
    ["as opening and closing trades", "O/C", ["A,100,0,O", "A,0,40,C"], "merged-unlike"],
    ["by the same letters under another header", "Grade", ["A,100,0,O", "A,40,0,C"], "note merged-words"],
    ["as the firm's and a client's", "Origine", ["A,100,0,Maison", "A,60,0,Client"], "merged-unlike"],
    ["by the same word in another case", "Trader", ["A,70,0,north", "A,50,0,NORTH"], ""],
    ["but not rows of different accounts", "Snapshot", ["A,100,0,SOD", "B,120,0,EOD"], ""],
  ])(
    "%s", async (_, header, rows, expected) => expect(await doubts(header, rows)).toBe(expected));

  test.each([
    ["Sous-compte", "net", "merged-accounts"],
    ["Portfolio", "net", "merged-accounts"],
    ["Sous-compte", "gross", ""],
    ["Client Order ID", "net", ""],
  ])("that offset, under %s in a %s account, give %j", async (header, netting, expected) =>
    expect(await doubts(header, ["A,100,0,C001", "A,0,60,C002"], { netting })).toBe(expected),
  );
});

test.each([
  ["Statut", "ANNULÉE", "row-cancelled"],
  ["État", "Contre-passé", "row-cancelled"],
  ["Status", "Give-up", "row-cancelled"],
  ["Remark", "Trade cancelled by desk", "row-cancelled"],
  ["IsDeleted", "1", "row-cancelled"],
  ["Annulé", "Oui", "row-cancelled"],
  ["Cancel Date", "2024-04-25", "row-cancelled"],
  ["Status", "Cancelled/Annulé", "row-cancelled"],
  ["Statut", "04-Annulé", "row-cancelled"],
  ["Status", "DEL", "row-cancelled"],
  ["DEL_FLG", "Y", "row-cancelled"],
  ["SecType", "FOP", "column-ignored"],
  ["Initials", "DEL", ""],
  ["Strategy", "Reversal", ""],
  ["Cancel Date", "1900-01-01", ""],
  ["Cancelled", "N", ""],
  ["Status", "Not cancelled", ""],
  ["Remark", "Replaces cancelled trade 12", ""],
  ["Give-up Firm", "1", ""],
  ["Quantité finale", "70", "column-of-quantities"],
  ["EODPosition", "-70", "column-of-quantities"],
  ["Position en fin de journée", "70", "column-of-quantities"],
  ["Long Qty (EOD)", "70", "column-of-quantities"],
  ...["Position DV01", "Position P&L", "Position Weight", "Quantité J-1", "Cancelled Qty", "T-1 Qty", "Closed Qty"].map(
    (header) => [header, "3000", ""],
  ),
  ["Closing Long", "100", ""],
  ["Final Qty", "100.00", ""],
  ["Previous Qty", "70", ""],
  ["Long Value", "23768400", ""],
  ["Position Id", "70", ""],
])("an ignored column %s holding %s gives %j", async (header, value, expected) =>
  expect(await doubts(header, [`A,100,0,${value}`])).toBe(expected),
);

test.each([
  ["95.315", []],
  ["95.32", ["previous-price-far"]],
  ["94.81", ["previous-price-far"]],
])("a lot's previous price of %s, against a settlement of 95.065, gives %j", async (price, codes) => {
  const positions = `${HEADER},previous_price\n1,A,BAXU24,1,0,${price}`;
  const prices = "date,contract,settle\n2024-04-25,BAXU24,95.065\n2024-04-26,CRAU24,95.395";
  expect((await dryRun({ positions, prices })).codes).toEqual(codes);
});

test("a note stops nothing under --strict, and names its column and the way out", async () => {
  const positions = `${HEADER},Trader,date\n1,A,BAXU24,70,0,North,2024-04-25\n1,A,BAXU24,50,0,South,2024-04-25`;
  expect(await dryRun({ positions, args: ["--strict"] })).toMatchObject({
    exit: 0,
    problems: [],
    notes: [
      { severity: "note", code: "book-date-other", line: 2 },
      { code: "merged-words", column: "Trader", message: expect.stringContaining('--where "Trader=') },
    ],
  });
});

test.each([
  ["Status", "Cancelled", "", ["price-not-final"]],
  ["Type de prix", "Provisoire", "", ["price-not-final"]],
  ["Final Settle", "95.39", "", ["price-not-final"]],
  ["Final Settle", "95.3950", "", []],
  ["Status", "Final", "Cancelled", []],
])("prices whose %s is %s, and %j on a day that is not used, give %j", async (header, used, unused, codes) => {
  const prices = `date,contract,settle,${header}\n2024-04-26,CRAU24,95.395,${used}\n2024-04-24,CRAU24,95.3,${unused}`;
  expect((await dryRun({ prices })).codes).toEqual(codes);
});
