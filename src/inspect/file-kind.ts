// Which kind of table a file holds, for a user who has not said.

import { AMOUNT_FIELDS } from "../market/columns/fields.js";
import { isOwnWorkbook } from "../market/columns/own-layouts.js";
import { TRADE_WORDS } from "../market/columns/vocabularies.js";
import { isLikeAPrice } from "../market/prices/price-checks.js";
import { keysOf, required } from "../shared/collections.js";
import { Problems } from "../shared/problems/problem.js";
import type { OpenFile } from "../tables/containers/open-file.js";
import { detect } from "../tables/layout/detect.js";
import type { Detection } from "../tables/layout/detection.js";
import { columnsOf } from "../tables/rows/apply.js";
import type { ReadSettings } from "../tables/rows/context.js";
import type { Schema } from "../tables/schema/schema.js";
import { textAt, textsOf } from "../tables/values/grid.js";
import type { Field } from "../tables/values/headers.js";

export type FileKind =
  "positions" | "prices" | "received" | "fixings" | "announcements" | "accounts" | "open-interest" | "tape";

/** The kind whose layout is whole, or else the one that comes closest. */
export async function kindOfFile(
  file: OpenFile,
  schemas: Record<FileKind, Schema>,
  settings: ReadSettings,
): Promise<FileKind> {
  const found = new Map<FileKind, Detection>();
  for (const kind of keysOf(schemas)) {
    const [detection] = (await new Problems().attempt(file.name, () => detect(file, schemas[kind], settings))) ?? [];
    if (detection && detection.refusal?.fault.code !== "profile-wrong-kind") found.set(kind, detection);
  }
  // Where an entry of the profile fits, the file is of a kind that has its fields.
  if ([...found.values()].some(({ entry }) => entry))
    for (const [kind, { entry }] of found) if (!entry) found.delete(kind);
  const fieldsOf = (kind: FileKind): string[] => Object.keys(found.get(kind)?.layout.columns ?? {});
  const has = (kind: FileKind, ...fields: Field[]): boolean => fields.some((field) => fieldsOf(kind).includes(field));
  const isWhole = (kind: FileKind): boolean => found.get(kind)?.missing.length === 0;
  const hasPrices = !!found
    .get("prices")
    ?.sample.rows()
    .some(({ cells }) => cells.some(isLikeAPrice));
  const isOfAccounts = has("positions", "account", "long", "quantity");
  const hasOnlyADate = [...fieldsOf("positions"), ...fieldsOf("prices")].every((field) => field === "date");
  const received = found.get("received");

  if (isOwnWorkbook((await file.contents(settings.options.encoding)).grids)) return "received";
  if (has("tape", "time") && has("tape", "event") && !has("positions", "account")) return "tape";
  if (isWhole("accounts") && !has("positions", "contract")) return "accounts";
  if (hasOnlyADate && isWhole("fixings")) return "fixings";
  if (
    hasOnlyADate &&
    isWhole("announcements") &&
    fieldsOf("announcements").length === textsOf(required(found.get("announcements"), "table").frame.header).length
  )
    return "announcements";
  if (isWhole("open-interest") && !has("positions", "account") && !hasPrices) return "open-interest";
  if (received && isTradesOrCash(received)) return "received";
  if (
    isWhole("received") &&
    !isWhole("positions") &&
    (isOfAccounts || !isWhole("prices") || has("received", ...AMOUNT_FIELDS))
  )
    return "received";
  return !isOfAccounts && (isWhole("prices") || hasPrices) ? "prices" : "positions";
}

/** A book may show a price or a value beside each holding. It has no cash adjustment, and nothing bought from anyone. */
function isTradesOrCash({ layout, frame, sample, schema }: Detection): boolean {
  const columns = columnsOf(layout, frame.header, schema);
  const [side] = columns.get("side") ?? [];
  const isBoughtOrSold = sample
    .rows()
    .some(
      (row) =>
        TRADE_WORDS.meaningOf(textAt(row, side)) === "LONG" || /^(sell|sold|vente|st[oc])$/i.test(textAt(row, side)),
    );
  const isTrades = columns.has("price") && (isBoughtOrSold || columns.has("effect") || columns.has("counterparty"));
  return isTrades || columns.has("cash_adjustment") || columns.has("bax_price");
}
