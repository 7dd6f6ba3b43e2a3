import { type Amount, directionOf } from "../../shared/amount.js";
import type { IsoDate } from "../../shared/dates.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";

const { count, date, dollars } = ENGLISH_FORMATS;
const contractsText = (contracts: number): string => `${count(contracts)} BAX contract${contracts === 1 ? "" : "s"}`;

export const clients = {
  tieOut: "Clients and clearing accounts",
  tieOutMeans:
    "The difference is the rolled-up figure less the clients'. Netting and rounding leave it with the firm, which pays a positive amount and keeps a negative one.",
  feeRounding: "Each account's fee is rounded to the cent, but CDCC rounds the member's total only once.",
  clearingAccount: "Clearing account",
  figuresOf: "Figures",
  clientSide: (clients: number) => `${count(clients)} ${clients === 1 ? "client" : "clients"}`,
  clearedSide: "Rolled up",
  difference: "Difference",
  written: (clients: number) =>
    `The entries to book for ${count(clients)} ${clients === 1 ? "client, and its confirmation" : "clients, and their confirmations"}, are in clients/.`,

  confirmation: (account: string, member: string) => `Confirmation for account ${account}, at member ${member}`,
  converted: (account: string, contracts: number, day: IsoDate) =>
    `In account ${account}, ${contractsText(contracts)} ${contracts === 1 ? "was" : "were"} converted to CRA, at the prices of ${date(day)}.`,
  cash: (cash: Amount) =>
    ({
      PAY: `The account was debited a cash adjustment of ${dollars(cash)}.`,
      RECEIVE: `The account was credited a cash adjustment of ${dollars(cash)}.`,
      NONE: "Its cash adjustment came to nothing.",
    })[directionOf(cash)],
  fee: (fee: Amount) => `It was charged a fee of ${dollars(fee)}.`,
  direction: { PAY: "debited", RECEIVE: "credited", NONE: "" },
  signs: "Amounts are in Canadian dollars.",
  dated: (day: IsoDate) => `The trades and the cash adjustment were dated ${date(day)}.`,
  why: "Because the CDOR benchmark was ending, the Canadian Derivatives Clearing Corporation (CDCC) closed each of these BAX positions, and opened the same position in three-month CORRA futures (CRA). The cash adjustment made up for the decimal that was cut from the BAX price.",
  netted: "This is a net account, so its long and short contracts in the same month were offset first.",
  feeArithmetic: (contracts: number, rate: string, fee: Amount) =>
    `${contractsText(contracts)} × $${rate} = ${dollars(fee)}, to the nearest cent.`,
};
