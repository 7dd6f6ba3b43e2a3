import { ENGLISH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { RulebookFacts } from "./problems.js";

const { quote } = ENGLISH_FORMATS;

const NEEDED = {
  announcements: "a table of the Bank of Canada's fixed announcement dates",
  fixings: "the Bank of Canada's CORRA download, or a table of dates and rates",
  cdor: "the three-month CDOR of its last trading day, or all the banks' quotes",
  "cdor-fixings": "a table of the three-month CDOR of each reset date",
  curve: "a table of discount factors, or else --price",
};

export const rulebookMessages: Messages<RulebookFacts> = {
  "option-needed": ({ contract, option }) => `${contract} needs --${option}, with ${NEEDED[option]}.`,
  "fixing-range": ({ value }) => `${quote(value)} is not a rate in percent, from -5 to 25. Check the column.`,
};
