// One received table to entries. A wrong price or contract is a break to explain, so neither is refused here.
import type { Entry, Kind } from "../../domain/received.js";
import type { Cells } from "../cells/cells.js";
import { CONTRACT_FIELDS, contractReader, namesContract } from "../cells/contract-columns.js";
import { missingQuantity, QUANTITY_FIELDS } from "../cells/quantity-columns.js";
import { wordWatch } from "../cells/unread-columns.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "../cells/words.js";
import type { Shape } from "../table/find-header.js";
import { type Field, namesFor, TRADE_DATE } from "../table/headers.js";
import { forEachRow } from "../table/rows.js";
import { TotalRows } from "../totals/total-rows.js";
import { amountField, figuresReader, type ReceivedSign, type RowFigures } from "./received-figures.js";

export interface ReceivedOptions {
  /** Whose rows a file with no member column holds. */
  readonly member: string | null;
  readonly sign: ReceivedSign;
}

const FIELDS: readonly Field[] = [
  ...(["member", "account", "date", "price", "bax_price", "amount", "cash_adjustment", "mark_to_market"] as const),
  ...CONTRACT_FIELDS,
  ...QUANTITY_FIELDS,
  ...(["direction", "effect", "counterparty", "currency"] as const),
];

/** The kinds that a table's columns announce. One file may hold both kinds of trade, or both kinds of amount. */
export function kindsOf(has: (field: Field) => boolean): Kind[] {
  if (!namesContract(has)) return [];
  const amounts: Kind[] = [];
  if (has("cash_adjustment")) amounts.push("cash-adjustment");
  if (has("mark_to_market")) amounts.push("mark-to-market");
  if (!has("account")) return has("bax_price") && amounts.length === 0 && !has("amount") ? ["price"] : [];
  if (amounts.length > 0) return amounts;
  if (has("price") && has("quantity")) return ["liquidation", "opening"];
  if (has("amount")) return ["cash-adjustment"];
  return missingQuantity(has).length === 0 && !has("price") && !has("bax_price") ? ["position"] : [];
}

export function receivedShape(): Shape {
  const names = namesFor(FIELDS, { date: TRADE_DATE, contract: "bax contract, contrat bax" });
  return {
    fields: FIELDS,
    fieldOf(key, _header, under) {
      // "Direction" and "Sens" head a column of sides as often as one of pay and receive.
      const field = names.get(key);
      return field === "direction" && under(key).some(SIDE_WORDS.meaningOf) ? "side" : field;
    },
    incomplete: "received-no-kind",
    missing: (has) => (kindsOf(has).length > 0 ? [] : ["kind"]),
  };
}

export async function readEntries(cells: Cells, options: ReceivedOptions, add: (entry: Entry) => void): Promise<void> {
  const { file } = cells.table;
  const kinds = kindsOf((field) => cells.has(field)).filter((kind) => kind !== "opening");
  const isPrices = kinds.includes("price");
  const readMember = isPrices ? () => "" : cells.has("member") ? cells.id("member") : () => options.member ?? undefined;
  const readAccount = isPrices ? () => "" : cells.id("account");
  const readContract = contractReader(cells);
  const readers = kinds.map((kind) => ({ kind, readFigures: figuresReader(kind, cells, options.sign) }));
  const totals = new TotalRows(cells);
  const watches = [wordWatch(cells, "side", SIDE_WORDS)];
  if (kinds.some((kind) => amountField(kind, cells))) watches.push(wordWatch(cells, "direction", DIRECTION_WORDS));

  const refused = await forEachRow(cells.table, cells.context, (row) => {
    if (totals.take(row)) return;
    for (const watch of watches) watch.see(row);
    const [member, account, contract] = [readMember(row), readAccount(row), readContract(row)];
    for (const { kind, readFigures } of readers) {
      const figures = readFigures(row);
      if (member === undefined || account === undefined || !contract || !figures) continue;
      // BAX rows liquidate and CRA rows open. A trade in anything else goes by its effect.
      const opens =
        kind === "liquidation" && (contract.kind === "CRA" || (contract.kind !== "BAX" && figures.effect === "OPEN"));
      add(compactEntry({ kind: opens ? "opening" : kind, member, account, contract, file, line: row.line }, figures));
    }
  });
  if (refused === 0) totals.check();
  for (const watch of watches) watch.report();
}

/** A whole market's files are millions of entries. Each kind gets just its own fields, which spreading would not give. */
function compactEntry({ kind, member, account, contract, file, line }: Entry, figures: RowFigures): Entry {
  const { side, quantity, long, short, price, amount, effect, date, counterparty } = figures;
  if (amount) return { kind, member, account, contract, file, line, side, quantity, amount };
  if (price) return { kind, member, account, contract, file, line, side, quantity, price, effect, date, counterparty };
  return { kind, member, account, contract, file, line, long, short };
}
