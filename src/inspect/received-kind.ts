// The kind of file that a reconciliation compares with the book.

import { AMOUNT_FIELDS } from "../market/columns/fields.js";
import { TRADE_WORDS } from "../market/columns/vocabularies.js";
import { UNNAMED_MEMBER } from "../market/positions.js";
import { RECEIVED_SCHEMA } from "../reconcile/received/schema.js";
import type { Detection } from "../tables/layout/detection.js";
import { columnsOf } from "../tables/rows/apply.js";
import { textAt } from "../tables/values/grid.js";
import type { FileKind } from "./kind.js";

export const RECEIVED: FileKind = {
  name: "received",
  schema: RECEIVED_SCHEMA,
  fits({ detection, isWhole, hasAny }, { asBook, asPrices, hasHoldings }) {
    if (detection && isTradesOrCash(detection)) return true;
    const isOnlyPrices = asPrices.isWhole && !hasHoldings && !hasAny(...AMOUNT_FIELDS);
    return isWhole && !asBook.isWhole && !isOnlyPrices;
  },
  async read(file, options, settings) {
    const { readReceived } = await import("../reconcile/received/read-received.js");
    const { member = null } = options;
    return readReceived(
      [file],
      {
        member: member ?? UNNAMED_MEMBER,
        onlyMember: member,
        sign: options.receivedSign ?? "debit",
        readsFees: true,
        ownHashes: [],
        isAccount: () => false,
        take() {},
      },
      settings,
    );
  },
};

/** A price alone does not make trades, since a book may show one too. A buy or a sell, or a counterparty, does. */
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
