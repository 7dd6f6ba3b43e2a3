// What the schemas of all our kinds of file have in common.

import type { Field, Has } from "../../tables/values/headers.js";
import { namesContract } from "./contract-columns.js";
import { LESSER_DATES, TRADE_DATE } from "./header-names.js";

/** Those of the `needed` fields that a table does not have. A product will do for a contract. */
export const lacking = (has: Has, ...needed: Field[]): Field[] =>
  needed.filter((field) => !(field === "contract" ? namesContract(has) : has(field)));

/** The names of the date in a table whose rows are each of one trading day. */
export const DATED_ROWS = { moreNames: { date: TRADE_DATE }, lesserNames: { date: [LESSER_DATES] } };
