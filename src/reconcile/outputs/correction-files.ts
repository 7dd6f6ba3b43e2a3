// The entries to book on top of what was received. They have the columns of our own files, with `entry` and no trade id.

import type { Plan } from "../../conversion/plan.js";
import { ENTRY_HEADERS } from "../../market/columns/own-files.js";
import { baxPriceText, CURRENCY, exactText } from "../../market/terms.js";
import { Amount, amountText, directionOf } from "../../shared/amount.js";
import { line, textCell, writeCsvFile } from "../../shared/folder/csv.js";
import type { Folder } from "../../shared/folder/folder.js";
import { priceText, ZERO } from "../../shared/money.js";
import { type Correction, dateToBook } from "../corrections.js";
import { isTrade } from "../entries.js";
import { sideText } from "../model/breaks.js";

export const CORRECTIONS = "corrections";
export const CORRECTION_FILES = { trades: "trades.csv", cash: "cash.csv" };

export function writeCorrections(corrections: readonly Correction[], plan: Plan, top: Folder): void {
  const folder = top.folder(CORRECTIONS);
  const [trades, cash] = [
    corrections.filter(({ row }) => isTrade(row.kind)),
    corrections.filter(({ row }) => !isTrade(row.kind)),
  ];
  writeCsvFile(
    folder,
    CORRECTION_FILES.trades,
    ENTRY_HEADERS.trades,
    trades.map((each) => tradeLine(each, plan)),
  );
  writeCsvFile(
    folder,
    CORRECTION_FILES.cash,
    ENTRY_HEADERS.cash,
    cash.map((each) => cashLine(each, plan)),
  );
}

function startOf(correction: Correction, { terms }: Plan): string[] {
  const { member, account, contract } = correction.row;
  return [dateToBook(correction, terms), ...[member, account, contract.name].map(textCell)];
}

function tradeLine(correction: Correction, plan: Plan): string {
  const { entry, row } = correction;
  const { contract, effect = "", quantity = 0, price = ZERO, counterparty = "" } = row;
  const month = plan.months.find(({ bax, cra }) => bax === contract || cra === contract);
  const symbol = (contract.kind === "BAX" ? month?.baxSymbol : month?.craSymbol) ?? "";
  return line(
    ...startOf(correction, plan),
    textCell(symbol),
    sideText({ kind: row.kind, side: row.side }),
    effect,
    quantity,
    priceText(price),
    textCell(counterparty),
    entry,
  );
}

function cashLine(correction: Correction, plan: Plan): string {
  const { entry, row } = correction;
  const { side = "", quantity = "", amount = Amount.ZERO } = row;
  const month = plan.months.find(({ bax }) => bax === row.contract);
  const prices =
    month && entry === "BOOK"
      ? [exactText(month.exactPrice, plan.terms), baxPriceText(month.baxPrice, plan.terms)]
      : ["", ""];
  return line(
    ...startOf(correction, plan),
    month?.cra.name ?? "",
    side,
    quantity,
    ...prices,
    amountText(amount),
    CURRENCY,
    directionOf(amount),
    entry,
  );
}
