// Rows that a filter leaves out, or would have, although they could matter.

import { foreignFields, hasColumnsOf, isFor } from "../../tables/layout/entries.js";
import { entryName } from "../../tables/profile.js";
import type { Cells } from "../../tables/rows/cells.js";
import { filtersOn } from "../../tables/rows/filters.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { quietContractReader } from "../columns/contract-columns.js";
import { mentionsFuture } from "../columns/symbols.js";
import type { Contract } from "../contracts.js";
import { looseId } from "../positions.js";
import { pairings } from "../terms.js";
import { isNotZero } from "./lookalikes.js";

/**
 * Whether a row has contracts in a converting BAX. In a received file, contracts in those months' CRA count too, and so
 * does cash that names no other product. The cells may be anything, so nothing is refused here.
 */
export function relevanceTest(cells: Cells, member: string | null = null): (row: Row) => boolean {
  const contractIn = quietContractReader(cells);
  const isReceived = cells.table.schema.role === "received";
  const converting = new Set<Contract>(
    pairings(cells.context.terms).flatMap(({ bax, cra }) => (isReceived ? [bax, cra] : [bax])),
  );
  const hasAny = (row: Row, ...fields: Field[]): boolean => fields.some((field) => isNotZero(cells.text(row, field)));
  return (row) => {
    const owner = cells.text(row, "member");
    if (member !== null && owner !== "" && looseId(owner) !== looseId(member)) return false;
    const contract = contractIn(row);
    const isKnown = !!contract && contract.kind !== "unknown";
    const isConverting = isKnown ? converting.has(contract) : row.cells.some(mentionsFuture);
    const isCash = (isConverting || !isKnown) && hasAny(row, "cash_adjustment", "amount", "debit", "credit");
    return isCash || (isConverting && hasAny(row, "long", "short", "quantity"));
  };
}

/**
 * Warns where an entry of the profile fits the table's columns but not the file's name, and its filter would have left
 * out a row that matters.
 */
export function staleFilterCheck(cells: Cells): ((row: Row) => void) | undefined {
  const { file, schema, frame, receipt } = cells.table;
  const { profile } = cells.context.options;
  const entries = receipt.head.profile === undefined && !receipt.head.knownAs ? (profile?.files ?? []) : [];
  const stale = new Set(
    entries
      .filter(
        (entry) =>
          entry.match !== undefined &&
          isFor(entry, schema) &&
          foreignFields(entry, schema).length === 0 &&
          hasColumnsOf({ ...entry, ignore: [] }, frame),
      )
      .map((entry) => ({ match: entryName(entry, profile), filters: filtersOn(frame.header, entry) })),
  );
  if (stale.size === 0) return undefined;
  const matters = relevanceTest(cells);
  return (row) => {
    for (const entry of stale) {
      if (entry.filters.every(({ keeps }) => keeps(row)) || !matters(row)) continue;
      cells.context.problems.warn("profile-filter-unapplied", { match: entry.match }, { file, line: row.line });
      stale.delete(entry);
    }
  };
}
