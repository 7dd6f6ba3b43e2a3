// Finds the reports that give an account once for a group of rows: in a heading, or on the first row only.

import type { Layout } from "../profile.js";
import { headingReader } from "../rows/groups.js";
import { perGrid } from "../rows/per-grid.js";
import { hasFigure, isBlankOrRuled, isItemRow, mentionsItem } from "../rows/row-looks.js";
import { type Frame, startOf } from "../rows/table.js";
import { trailerIn } from "../rows/trailer.js";
import type { Sample } from "../schema/columns.js";
import type { Glossary, Items } from "../schema/glossary.js";
import type { Schema } from "../schema/schema.js";
import { possibleDays } from "../values/dates.js";
import { firstText, type Grid, type Row, textAt, textsOf } from "../values/grid.js";
import { type Field, isNamed } from "../values/headers.js";
import { isPageMark, lineText, titleKey, withoutContinued } from "../values/line-text.js";
import { cellText } from "../values/text.js";
import { labelIn } from "../values/total-labels.js";
import { soundRows } from "./sample.js";

/** An id has a digit, follows a colon, or is in capitals where the `label` before it is not. */
const isId = (id: string, label: string): boolean =>
  /\d/.test(id) || /[:#]/.test(label) || (id === id.toUpperCase() && label !== label.toUpperCase());

/** The pattern of a line that is a word for account and an id, as `Compte : QC-17` is. `Account Summary` is a title. */
function accountLine(row: Row | undefined, { names, secondNames }: Glossary): string | undefined {
  const [, start = "", id = ""] = /^(.*[\s:#])([^\s:#]+)$/.exec(row ? lineText(row) : "") ?? [];
  const isOfAccount = isNamed(start, names.account) || isNamed(start, secondNames.account ?? "");
  return isOfAccount && isId(id, start) && !labelIn(id) && possibleDays(id).length === 0 ? `${start}*` : undefined;
}

/**
 * A heading for an account stands just above the header or just below it. If the table also has a column of accounts,
 * the line counts as a heading only if one stands in the body too.
 */
export function findHeading(
  { titles, grid, bodyLine }: Frame,
  sample: Sample,
  hasColumn: boolean,
  schema: Schema,
): Layout["heading"] {
  const account =
    accountLine(
      titles.findLast((title) => !isPageMark(lineText(title))),
      schema.glossary,
    ) ?? accountLine(sample.first[0], schema.glossary);
  if (!account) return undefined;
  const { areHeadings, lastLine } = knownHeadings(grid, [schema.role, account], () => linesLike(account, grid, schema));
  return areHeadings && (lastLine >= bodyLine || !hasColumn) ? { account } : undefined;
}

/** What the lines of a whole grid that fit one pattern show. */
interface AccountLines {
  readonly areHeadings: boolean;
  readonly lastLine: number;
}

const knownHeadings = perGrid<AccountLines>();

function linesLike(account: string, grid: Grid, schema: Schema): AccountLines {
  const headingIn = headingReader({ heading: { account } }, schema);
  let [id, lastLine] = ["", 0];
  for (const row of soundRows(grid)) {
    const [[, given] = []] = headingIn(row);
    if (given && textsOf(row).length < 3) [id, lastLine] = [withoutContinued(given, id), row.line];
    // `Account Summary` is a title. If rows of data stand under such a line, these lines are not headings.
    if (!given && id !== "" && !isId(id, account) && isItemRow(row, schema.items))
      return { areHeadings: false, lastLine };
  }
  return { areHeadings: true, lastLine };
}

/** The rows under one account, which is written once. */
interface AccountGroup {
  readonly account: string;
  readonly hasHeading: boolean;
  hasRows: boolean;
  hasTotal: boolean;
}

/**
 * The ids to fill down, in a report that writes them only on the first row of each group. As evidence, every group must
 * have its own total, or every group its own heading.
 */
export function findFillDown(
  frame: Frame,
  sample: Sample,
  columns: ReadonlyMap<Field, readonly number[]>,
  schema: Schema,
): Field[] | undefined {
  const [[accountAt] = [], [memberAt] = []] = [columns.get("account"), columns.get("member")];
  const isEverEmpty = (index: number | undefined): boolean =>
    index !== undefined && sample.rows().some((row) => isItemRow(row, schema.items) && textAt(row, index) === "");
  // Most tables name the account on every row, and their first rows show it.
  if (!sample.first.some((row) => hasFigure(row) && textAt(row, accountAt) === "") || !isEverEmpty(accountAt))
    return undefined;

  const groups = groupsIn(frame, accountAt, memberAt, schema);
  const isEvident =
    groups?.every(({ hasRows }) => hasRows) &&
    (groups.every(({ hasTotal }) => hasTotal) || groups.every(({ hasHeading }) => hasHeading));
  return isEvident ? [...(isEverEmpty(memberAt) ? (["member"] as const) : []), "account"] : undefined;
}

/** Undefined if a row of data is in no group, or if an account is written twice or names another kind of group. */
function groupsIn(
  frame: Frame,
  accountAt: number | undefined,
  memberAt: number | undefined,
  { glossary, items }: Schema,
): AccountGroup[] | undefined {
  const repeats = new Set([...frame.headerRows, ...frame.titles].map(titleKey));
  const groups: AccountGroup[] = [];
  const ids = new Set<string>();
  let member = "";
  for (const row of soundRows(frame.grid, startOf(frame))) {
    if (row.line < frame.bodyLine) continue;
    const [group, account, isData] = [groups.at(-1), textAt(row, accountAt), isRowOfData(row, items)];
    if (!isData && isRowOfTotals(row) && !(account !== "" && repeats.has(titleKey(row)))) {
      if (group) group.hasTotal = true;
      continue;
    }
    if (!isData && (isBlankOrRuled(row) || repeats.has(titleKey(row)))) continue;
    const hasHeading = !isData && textsOf(row).every((text) => text === account || text === textAt(row, memberAt));
    if (account === "" || (!isData && isAside(row, account, hasHeading, frame, items))) {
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
    if (ids.has(id) || glossary.isOtherGroup(account)) return undefined;
    ids.add(id);
    groups.push({ account, hasHeading, hasRows: !hasHeading, hasTotal: false });
  }
  // Lines of text below the last row are footers.
  return groups.slice(0, groups.findLastIndex(({ hasRows }) => hasRows) + 1);
}

const isRowOfData = (row: Row, items: Items): boolean =>
  hasFigure(row) && mentionsItem(row, items) && !/^\s*(sous-|sub)?total/i.test(firstText(row));

const isRowOfTotals = (row: Row): boolean =>
  row.cells.some((cell) => labelIn(cellText(cell))) && hasFigure(row) && textsOf(row).length > 1;

/** A sentence, a page mark or a trailer may stand in the accounts' column. An account such as Z5 is no trailer. */
function isAside(row: Row, account: string, isAlone: boolean, { titles }: Frame, items: Items): boolean {
  if (isAlone && /^\w+\d$/.test(account) && !/^(page|pg)\d/i.test(account)) return false;
  return (isAlone && /\s.*\s.*\s/.test(account)) || isPageMark(lineText(row)) || !!trailerIn(row, titles, items);
}
