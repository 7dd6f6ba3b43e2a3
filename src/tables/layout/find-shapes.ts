// The shapes of a report, where the file gives evidence of them.

import { meaningAs } from "../../market/columns/field-types.js";
import { NAMES, SECOND_NAMES } from "../../market/columns/header-names.js";
import { parseMonth } from "../../market/columns/months.js";
import { mentionsFuture } from "../../market/columns/symbols.js";
import { SIDE_WORDS } from "../../market/columns/vocabularies.js";
import type { Terms } from "../../market/terms.js";
import type { Layout } from "../profile.js";
import { headingReader } from "../rows/groups.js";
import { hasFigure, isBlankOrRuled, isFutureRow } from "../rows/row-looks.js";
import type { Frame } from "../rows/table.js";
import { trailerIn } from "../rows/trailer.js";
import type { Schema } from "../schema/schema.js";
import { possibleDays } from "../values/dates.js";
import { firstText, type Row, textAt, textsOf } from "../values/grid.js";
import { type Field, isNamed, keysIn } from "../values/headers.js";
import { isPageMark, lineText, titleKey, withoutContinued } from "../values/line-text.js";
import { isMarkedAsMoney } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import { phraseOf, wordKey, wordsOf } from "../values/words.js";
import { type Sample, soundRows } from "./sample.js";

const MONEY_OR_COUNT =
  /\b(values?|valeurs?|amounts?|montants?|margins?|marges?|notional|notionnel|cash|especes|pnl|p l|mtm|dv 01|prices?|prix|cours|count|(number|nombre|nb) (of |de |d )?(?!contrac?ts|lots|of |de ))\b/;

const isContract = (text: string, terms: Terms): boolean => !!meaningAs("contract", text, terms) && /\d/.test(text);

/** The day's own, and not that of the day before. */
const namesSettlement = (text: string): boolean =>
  /\b(sett\w*|reglements?)\b/.test(phraseOf(text)) &&
  ![...keysIn(NAMES.previous_price)].some((name) => wordKey(text).includes(name));

/** Two or more headers are contracts. The title and the corner cell must not say that the figures are something else. */
export function isAcross(header: Row, titles: readonly Row[], { role }: Schema, terms: Terms): boolean {
  const contracts = header.cells.filter((cell) => mentionsFuture(cell) && isContract(cellText(cell), terms));
  if (contracts.length < 2) return false;
  const said = [...titles.map(lineText), textAt(header, 0)];
  if (role === "prices") return said.some(namesSettlement);
  const isOfSomethingElse = (text: string): boolean => isMarkedAsMoney(text) || MONEY_OR_COUNT.test(phraseOf(text));
  return (role === "positions" || role === "received") && !said.some(isOfSomethingElse);
}

/** The headers of such a table that are neither contracts, months nor a total. */
export const besideContracts = (header: Row, terms: Terms): number[] =>
  [...header.cells.keys()].filter((index) => {
    const text = textAt(header, index);
    const isMonth = parseMonth(text, terms.conversionDate) !== undefined;
    return !mentionsFuture(text) && !isContract(text, terms) && !isMonth && !labelIn(text);
  });

/** An id has a digit, follows a colon, or is in capitals where the `label` before it is not. */
const isId = (id: string, label: string): boolean =>
  /\d/.test(id) || /[:#]/.test(label) || (id === id.toUpperCase() && label !== label.toUpperCase());

/** The pattern of a line that is a word for account and an id, as `Compte : QC-17` is. `Account Summary` is a title. */
function accountLine(row: Row | undefined): string | undefined {
  const [, start = "", id = ""] = /^(.*[\s:#])([^\s:#]+)$/.exec(row ? lineText(row) : "") ?? [];
  const isOfAccount = isNamed(start, NAMES.account) || isNamed(start, SECOND_NAMES.account ?? "");
  return isOfAccount && isId(id, start) && !labelIn(id) && possibleDays(id).length === 0 ? `${start}*` : undefined;
}

/** Such a line stands above the header, or just below it. Where the table names its accounts too, it must come again. */
export function findHeading({ titles, grid, bodyLine }: Frame, sample: Sample, hasColumn: boolean): Layout["heading"] {
  const account = accountLine(titles.findLast((title) => !isPageMark(lineText(title)))) ?? accountLine(sample.first[0]);
  if (!account) return undefined;
  const headingIn = headingReader({ heading: { account } });
  let [id, comesAgain] = ["", false];
  for (const row of soundRows(grid)) {
    const [[, given] = []] = headingIn(row);
    if (given && textsOf(row).length < 3) {
      id = withoutContinued(given, id);
      comesAgain ||= row.line >= bodyLine;
    }
    // The rows under `Account Summary` are of no account of that name.
    if (!given && id !== "" && !isId(id, account) && isFutureRow(row)) return undefined;
  }
  return comesAgain || !hasColumn ? { account } : undefined;
}

/** The rows under one account, which is written once. */
interface Group {
  readonly account: string;
  readonly hasHeading: boolean;
  hasRows: boolean;
  hasTotal: boolean;
}

/** The ids that each group gives only once. Either every group has its own total, or every group has a heading. */
export function findFillDown(
  frame: Frame,
  sample: Sample,
  columns: ReadonlyMap<Field, readonly number[]>,
): Field[] | undefined {
  const [[accountAt] = [], [memberAt] = []] = [columns.get("account"), columns.get("member")];
  const isEverEmpty = (index: number | undefined): boolean =>
    index !== undefined && sample.rows().some((row) => isFutureRow(row) && textAt(row, index) === "");
  // Most tables name the account on every row, and their first rows show it.
  if (!sample.first.some((row) => hasFigure(row) && textAt(row, accountAt) === "") || !isEverEmpty(accountAt))
    return undefined;

  const groups = groupsIn(frame, accountAt, memberAt);
  const isEvident =
    groups?.every(({ hasRows }) => hasRows) &&
    (groups.every(({ hasTotal }) => hasTotal) || groups.every(({ hasHeading }) => hasHeading));
  return isEvident ? [...(isEverEmpty(memberAt) ? (["member"] as const) : []), "account"] : undefined;
}

/** Undefined if a row of data is in no group, or if an account is written twice or is a word for a side. */
function groupsIn(frame: Frame, accountAt: number | undefined, memberAt: number | undefined): Group[] | undefined {
  const repeats = new Set([...frame.headerRows, ...frame.titles].map(titleKey));
  const groups: Group[] = [];
  const ids = new Set<string>();
  let member = "";
  for (const row of soundRows(frame.grid)) {
    if (row.line < frame.bodyLine) continue;
    const [group, account, isData] = [groups.at(-1), textAt(row, accountAt), isRowOfData(row)];
    if (!isData && isRowOfTotals(row) && !(account !== "" && repeats.has(titleKey(row)))) {
      if (group) group.hasTotal = true;
      continue;
    }
    if (!isData && (isBlankOrRuled(row) || repeats.has(titleKey(row)))) continue;
    const hasHeading = !isData && textsOf(row).every((text) => text === account || text === textAt(row, memberAt));
    if (account === "" || (!isData && isAside(row, account, hasHeading, frame))) {
      if (isData && (!group || group.hasTotal)) return undefined;
      if (group && hasFigure(row)) group.hasRows = true;
      continue;
    }
    member = textAt(row, memberAt) || member;
    if (group && withoutContinued(account, group.account) === group.account && account !== group.account) {
      group.hasRows ||= !hasHeading;
      continue;
    }
    const id = `${member}\0${account}`;
    if (ids.has(id) || namesSide(account)) return undefined;
    ids.add(id);
    groups.push({ account, hasHeading, hasRows: !hasHeading, hasTotal: false });
  }
  // Lines of text below the last row are footers.
  return groups.slice(0, groups.findLastIndex(({ hasRows }) => hasRows) + 1);
}

const isRowOfData = (row: Row): boolean =>
  hasFigure(row) && row.cells.some(mentionsFuture) && !/^\s*(sous-|sub)?total/i.test(firstText(row));

const isRowOfTotals = (row: Row): boolean =>
  row.cells.some((cell) => labelIn(cellText(cell))) && hasFigure(row) && textsOf(row).length > 1;

/** A sentence, a page mark or a trailer may stand in the accounts' column. An account such as Z5 is no trailer. */
function isAside(row: Row, account: string, isAlone: boolean, { titles }: Frame): boolean {
  if (isAlone && /^\w+\d$/.test(account) && !/^(page|pg)\d/i.test(account)) return false;
  return (isAlone && /\s.*\s.*\s/.test(account)) || isPageMark(lineText(row)) || !!trailerIn(row, titles);
}

const namesSide = (account: string): boolean =>
  /\p{L}{3}/u.test(account) &&
  wordsOf(account).some((word) => word.length > 2 && SIDE_WORDS.meaningOf(word.replace(/s$/, "")));
