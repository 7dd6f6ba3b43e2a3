// Whether a sheet that was not read could change the result.

import { Fault } from "../../shared/problems/problem.js";
import type { Layout } from "../../tables/profile.js";
import { isNumber, rowKey } from "../../tables/rows/row-looks.js";
import type { RunFacts } from "../../tables/schema/glossary.js";
import type { AccountTest } from "../../tables/schema/schema.js";
import type { SheetClue } from "../../tables/sheets.js";
import type { Grid, Row } from "../../tables/values/grid.js";
import { lineText } from "../../tables/values/line-text.js";
import { cellText } from "../../tables/values/text.js";
import { isConversionAccount } from "../counterparty.js";
import type { Terms } from "../terms.js";
import { mentionsFuture, NAMES_A_MONTH, parseSymbol } from "./symbols.js";

declare module "../../tables/sheets.js" {
  interface SheetClueKinds {
    future: true;
    "conversion-account": true;
    /** An account of the book, beside a figure. */
    account: true;
    /** The header of a sheet that was read, and whose contract is stated by the profile and not by its cells. */
    header: true;
  }
}

type TablesRead = readonly { readonly layout: Layout; readonly header: Row }[];

/** `read` are the tables that were read from the same workbook. Every row is looked at, hidden or not. */
export function clueFinder(
  read: TablesRead,
  { terms }: RunFacts,
  namesAccount?: AccountTest,
): (grid: Grid) => SheetClue | undefined {
  const isSpelling = spellingTest(read, terms);
  const showsByItself = (text: string): SheetClue["shows"] | undefined =>
    isSpelling(text) ? "future" : isConversionAccount(text, terms) ? "conversion-account" : undefined;
  const statedHeaders = read
    .filter(({ layout: { set } }) => isSpelling(set?.contract ?? set?.product ?? ""))
    .map(({ header }) => rowKey(header));

  const clueIn = (row: Row): SheetClue | undefined => {
    const { line } = row;
    const texts = row.cells.map(cellText);
    const isBesideFigure = (at: number): boolean =>
      texts.some((text, other) => other !== at && row.types?.[other] !== "date" && isNumber(text));
    for (const [at, value] of texts.entries()) {
      if (value === "") continue;
      const shows = showsByItself(value);
      if (shows) return { shows, value, line };
      // A note may speak of the "BAX conversion". Beside a figure, the same words are the label of an amount.
      if (mentionsFuture(value) && isBesideFigure(at)) return { shows: "future", value, line };
      if (namesAccount?.(value) && isBesideFigure(at)) return { shows: "account", value, line };
    }
    const isHeader = statedHeaders.length > 0 && statedHeaders.includes(rowKey(row));
    return isHeader ? { shows: "header", value: lineText(row), line } : undefined;
  };

  return (grid) => {
    let hasFigure = false;
    for (const batch of grid.batches())
      for (const row of batch) {
        const clue = clueIn(row);
        if (clue) return clue;
        hasFigure ||= row.cells.some(isNumber);
      }
    // With a tab for each contract, only its name says what the figures are.
    const { sheet: value = "" } = grid;
    const shows = hasFigure ? showsByItself(value) : undefined;
    return shows && { shows, value };
  };
}

/** Tells a BAX or CRA as a column of contracts or products may spell it, the profile's own `values` included. */
function spellingTest(read: TablesRead, terms: Terms): (text: string) => boolean {
  const isOurSpelling = (text: string): boolean => {
    if (!/BA|CRA|COR/i.test(text)) return false;
    const symbol = parseSymbol(text, terms);
    return (!(symbol instanceof Fault) && (symbol.kind === "BAX" || symbol.kind === "CRA")) || NAMES_A_MONTH.test(text);
  };
  const ofProfile = read
    .flatMap(({ layout: { values } }) => Object.entries({ ...values?.contract, ...values?.product }))
    .flatMap(([text, meaning]) => (isOurSpelling(meaning) ? text.trim().toLowerCase() : []));
  return (text) => isOurSpelling(text) || ofProfile.includes(text.toLowerCase());
}

/** Whether the top of a sheet has a cell like a BAX symbol, in a row wide enough to be a holding. */
export function holdsBaxRows(grid: Grid): boolean {
  const [top = []] = grid.batches();
  return top.some(
    ({ cells }) => cells.length > 2 && cells.some((cell) => /^\s*(BAX\s*$|BAX.{0,11}\d\s*$|BA[HMUZ]\d)/i.test(cell)),
  );
}
