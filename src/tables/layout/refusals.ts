// The faults of a layout that leave its table unreadable. Only the first is given, since the others may follow from it.

import { Refusal } from "../../shared/problems/problem.js";
import type { Proposal } from "../problems.js";
import { headersOf, type ProfileEntry, usedHeaders } from "../profile.js";
import { columnsOf } from "../rows/apply.js";
import type { FoundTable } from "../rows/table.js";
import { isMoney, type Sample } from "../schema/columns.js";
import { NO_KIND } from "../schema/schema.js";
import { filledWidth } from "../values/grid.js";
import { columnName, columnsNamed, soleName } from "../values/headers.js";
import { unpadded } from "../values/text.js";
import { foreignFields } from "./entries.js";

interface Findings {
  readonly entry: ProfileEntry | undefined;
  /** What messages call the entry. */
  readonly name: string | undefined;
  readonly missing: readonly string[];
  readonly sample: Sample;
  readonly isWholeMarket: boolean | undefined;
  proposals(): Proposal[];
}

export function refusalOf(
  { schema, frame: { header }, layout }: Pick<FoundTable, "schema" | "frame" | "layout">,
  { entry, name: match = "", missing, sample, isWholeMarket, proposals }: Findings,
): Refusal | undefined {
  const place = { line: header.line };
  const headers = layout.header === "none" ? [] : header.cells.map(unpadded).filter(Boolean);
  const absent = [...new Set(usedHeaders(entry ?? {}))].filter((name) => columnsNamed(header, name).length === 0);
  const foreign = entry ? foreignFields(entry, schema) : [];

  const [only = "", another] = headers;
  const isOneColumn = !another && /[,;\t|]/.test(only) && sample.first.every((row) => filledWidth(row) === 1);
  if (isOneColumn && missing.length + absent.length > 0)
    return new Refusal("table-in-one-column", { value: only }, place);
  if (foreign.length > 0) return new Refusal("profile-wrong-kind", { match, fields: foreign }, place);
  if (absent.length > 0) return new Refusal("profile-column-absent", { match, absent, headers }, place);
  if (missing.length > 0 && entry?.columns)
    return new Refusal("profile-field-missing", { match, fields: missing, headers }, place);
  if (missing.length > 0)
    return new Refusal(
      missing.includes(NO_KIND) ? "received-no-kind" : "column-missing",
      { proposals: proposals(), headers, isWholeMarket },
      place,
    );

  for (const [field, indexes] of columnsOf(layout, header, schema)) {
    const [column = "", second] = indexes.map((index) => columnName(header, index));
    if (indexes.length > (entry?.columns ? headersOf(entry, field).length : 1))
      return new Refusal(
        "column-twice",
        { field, headers: indexes.map((index) => soleName(header, index)) },
        { ...place, column: second },
      );
    if (isMoney(column, field, schema))
      return new Refusal("quantity-is-money", { value: column }, { ...place, column });
  }
  return undefined;
}
