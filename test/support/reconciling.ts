import { baxJson, HEADER, INPUTS, workspace } from "./cli.js";

export const PRICES = `date,contract,settlement_price
2024-04-26,CRAM24,95.2
2024-04-26,CRAU24,95.395
2024-04-26,CRAZ24,95.565
2024-04-26,CRAH25,95.705
2024-04-25,BAXU24,95.065
2024-04-25,BAXZ24,95.235
2024-04-25,BAXH25,95.375
`;

export const TRADES = "account,contract,side,quantity,price";
export const CASH = "account,contract,side,quantity,cash_adjustment";
export const MARKS = "account,contract,side,quantity,mark_to_market";
export const POSITIONS = "account,contract,long,short";

/** `book` is rows of member 1, as `account,contract,long,short[,previous price[,netting]]`. `lines` is one received file. */
export async function reconciled(book, lines, { args = [], prices = PRICES, files = {} } = {}) {
  const rows = book.map((row) => `1,${row}${",".repeat(6 - row.split(",").length)}\n`);
  workspace({
    "positions.csv": `${HEADER},previous_price,netting\n${rows.join("")}`,
    "prices.csv": prices,
    r: `${lines.join("\n")}\n`,
    ...files,
  });
  const result = await baxJson("reconcile", INPUTS, "--received", "r", args);
  const brief = ({ account, contract, side, field, expected, received, difference, cause }) =>
    [account, contract, side, field, expected, received, difference, cause].join();
  return {
    ...result,
    found: result.breaks?.map(brief),
    stakes: result.causes?.map(({ cause, contracts, moneyAtStake }) => `${cause} ${contracts} ${moneyAtStake}`),
  };
}
