// What the schemas of all our kinds of file have in common.

import { ZERO } from "../../shared/money.js";
import type { Schema } from "../../tables/schema/schema.js";
import type { Field, Has } from "../../tables/values/headers.js";
import { contractsAcross } from "./across.js";
import { columnRules } from "./column-rules.js";
import { namesContract } from "./contract-columns.js";
import { AMOUNT_FIELDS } from "./fields.js";
import { FUTURES, GLOSSARY } from "./glossary.js";
import { LESSER_DATES, TRADE_DATE } from "./header-names.js";
import { KNOWN_LAYOUTS } from "./known-layouts.js";
import { knownFiles } from "./own-layouts.js";
import { clueFinder, holdsBaxRows } from "./sheet-clues.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "./vocabularies.js";

/** Those of the `needed` fields that a table does not have. A product will do for a contract. */
export const lacking = (has: Has, ...needed: Field[]): Field[] =>
  needed.filter((field) => !(field === "contract" ? namesContract(has) : has(field)));

/** The names of the date in a table whose rows are each of one trading day. */
export const DATED_ROWS = { moreNames: { date: TRADE_DATE }, lesserNames: { date: [LESSER_DATES] } };
/** A schema starts from these, and replaces those in which its kind of file differs. */
export const MARKET_TABLE = {
  glossary: GLOSSARY,
  items: FUTURES,
  columnRules: columnRules(),
  across: contractsAcross("quantity"),
  trailers: {
    mayBeData: (isFilled, isAcross) => isAcross || AMOUNT_FIELDS.some(isFilled),
    isNegative: (cellOf) =>
      SIDE_WORDS.meaningOf(cellOf("side") ?? "") === "SHORT" ||
      DIRECTION_WORDS.meaningOf(cellOf("direction") ?? "") === "RECEIVE",
    // The contracts held, gross and net.
    combinedFigures(figureOf) {
      const [long, short] = [figureOf("long"), figureOf("short")?.abs() ?? ZERO];
      return long ? [long.plus(short), long.minus(short)] : [];
    },
  },
  knownFiles: knownFiles([]),
  knownLayouts: KNOWN_LAYOUTS,
  sheetClues: { finder: clueFinder, startsWithData: holdsBaxRows },
} satisfies Partial<Schema>;
