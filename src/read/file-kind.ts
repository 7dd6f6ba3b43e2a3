// Which kind of table a file holds, for a user who has not said.

import { Refusal } from "../domain/problems/problem.js";
import { filledWidth } from "./containers/grid.js";
import { isLikeAPrice } from "./doubts/column-hints.js";
import { ACCOUNTS_SHAPE } from "./kinds/clearing-accounts.js";
import { openInterestShape } from "./kinds/open-interest.js";
import { positionsShape } from "./kinds/positions/book-shape.js";
import { pricesShape } from "./kinds/prices/price-table.js";
import { announcementsShape, fixingsShape } from "./kinds/rates/shapes.js";
import { receivedShape } from "./kinds/received/kinds.js";
import { tapeShape } from "./kinds/tape/tape-shape.js";
import { chooseHeaders } from "./table/choose-header.js";
import type { ReadOptions } from "./table/context.js";
import type { Header } from "./table/find-header.js";
import { foreignFields } from "./table/header-checks.js";
import type { Shape } from "./table/match-header.js";
import { isComplete } from "./table/match-header.js";
import { isOwnWorkbook } from "./table/own-files.js";
import type { OpenFile } from "./table/table.js";
import { profileEntryFor } from "./table/table.js";

export type FileKind =
  "positions" | "prices" | "received" | "fixings" | "announcements" | "accounts" | "open-interest" | "tape";

/** The kind whose header is whole, or else the one that comes closest. */
export function kindOfFile(file: OpenFile, options: ReadOptions): FileKind {
  if (isOwnWorkbook(file.grids)) return "received";
  const tried = (shape: Shape): Header | undefined => {
    const entry = profileEntryFor(file.name, shape, options.profile);
    try {
      return entry && foreignFields(entry, shape).length > 0
        ? undefined
        : chooseHeaders(file.grids, shape, { options, entry })[0];
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  const [book, prices, received] = [positionsShape(true), pricesShape(), receivedShape()].map(tried);
  const [fixings, announcements, tape] = [fixingsShape(), announcementsShape(), tapeShape()].map(tried);
  if (tape?.columns.has("time") && tape.columns.has("event") && !book?.columns.has("account")) return "tape";
  const accounts = tried(ACCOUNTS_SHAPE);
  if (accounts && isComplete(accounts) && !book?.columns.has("contract")) return "accounts";
  const hasOnlyADate = [book, prices].every((header) =>
    [...(header?.columns.keys() ?? [])].every((field) => field === "date"),
  );
  if (hasOnlyADate && fixings && isComplete(fixings)) return "fixings";
  if (hasOnlyADate && announcements && announcements.columns.size === filledWidth(announcements.row))
    return "announcements";
  const interest = tried(openInterestShape());
  if (interest && isComplete(interest) && !book?.columns.has("account") && !(prices && hasPrices(prices)))
    return "open-interest";
  const isOfAccounts = !!book && (["account", "long", "quantity"] as const).some((field) => book.columns.has(field));
  if (
    received &&
    isComplete(received) &&
    (isTradesOrCash(received) || !(isOfAccounts || (prices && isComplete(prices))))
  )
    return "received";
  if (received && isComplete(received) && book && !isComplete(book)) return "received";
  if (prices && !isOfAccounts && (isComplete(prices) || hasPrices(prices))) return "prices";
  return received && isTradesOrCash(received) ? "received" : "positions";
}

/** A book may show a price or a value beside each holding. It has no cash adjustment, and nothing bought from anyone. */
function isTradesOrCash({ columns, below }: Header): boolean {
  const [side = -1] = columns.get("side") ?? [];
  const isBoughtOrSold = below.some(({ cells }) =>
    /^\s*(b|buy|sell|sold|bought|achat|vente)\s*$/i.test(cells[side] ?? ""),
  );
  const isTrades = columns.has("price") && (isBoughtOrSold || columns.has("effect") || columns.has("counterparty"));
  return isTrades || columns.has("cash_adjustment") || columns.has("bax_price");
}

const hasPrices = ({ below }: Header): boolean => below.some(({ cells }) => cells.some(isLikeAPrice));
