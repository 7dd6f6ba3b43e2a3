// Short ways to run daily-settlement on a few events of 26 April 2024.
import { baxJson, workspace } from "../support/cli.js";

export const TAPE_HEADER = "time,contract,event,price,quantity,type,trade_id";
export const TAPE_INPUTS = ["--tape", "tape", "--prices", "prices.csv"];

/** BAXM24 and CRAH24 have the most open interest. */
export const THURSDAY = `date,contract,settlement_price,open_interest
2024-04-25,BAXM24,94.88,99771
2024-04-25,BAXU24,95.065,48370
2024-04-25,CRAH24,94.98,163715
2024-04-25,CRAM24,95.195,150189
2024-04-25,CRAU24,95.38,135146
2024-04-25,OISM24,97.9,
2024-04-25,OISN24,97.95,
2024-04-25,OISU24,98.02,
2024-04-25,ONXK24,97.9,
`;

/** From `14:58:00 BAXM24 trade 94.885 50 cross 7`, in which a dash is an empty cell. */
export const cellsOf = (event) =>
  [...event.split(" "), "", "", "", ""].slice(0, 7).map((cell) => (cell === "-" ? "" : cell));
export const tapeOf = (events) =>
  [TAPE_HEADER, ...events.map((event) => `2024-04-26 ${cellsOf(event).join(",")}`)].join("\n");

/** `of(contract)` is its price and how it came about, or why it has none. `found` is each problem as `code@line`. */
export async function settleTape(tape, { prices = THURSDAY, files = {}, args = [] } = {}) {
  workspace({ tape: Array.isArray(tape) ? tapeOf(tape) : tape, "prices.csv": prices, ...files });
  const result = await baxJson("daily-settlement", TAPE_INPUTS, args);
  const row = (contract) => result.prices?.find((each) => each.contract === contract);
  const of = (contract) => {
    const { price, step, noPrice, replacedBy } = row(contract) ?? { noPrice: result.codes.join() };
    return noPrice ?? [price, step, replacedBy && `then ${replacedBy.side}`].filter(Boolean).join(" ");
  };
  return { ...result, row, of, found: result.problems.map(({ code, line }) => (line ? `${code}@${line}` : code)) };
}
