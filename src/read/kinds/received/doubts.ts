// The doubts that a received table raises by what it holds beside the columns that are compared.

import type { Decimal } from "../../../domain/money.js";
import { looseId } from "../../../domain/positions.js";
import { Fault } from "../../../domain/problems/problem.js";
import type { Kind } from "../../../domain/received.js";
import { isTrade } from "../../../domain/received.js";
import type { Terms } from "../../../domain/terms.js";
import { CANADA } from "../../../exchange/calendars.js";
import type { Row, Watch } from "../../containers/grid.js";
import type { ColumnHint } from "../../doubts/column-hints.js";
import { columnHintWatch, LIKE } from "../../doubts/column-hints.js";
import { wordWatch } from "../../doubts/unread-columns.js";
import type { Cells } from "../../table/cells.js";
import { possibleDays } from "../../values/dates.js";
import type { Field } from "../../values/headers.js";
import { possibleSizes } from "../../values/numbers.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "../../values/words.js";
import { isConversionAccount } from "./counterparty.js";
import type { ReceivedOptions } from "./options.js";
import { statusWatch } from "./statuses.js";

export function watchesFor(
  kinds: readonly Kind[],
  cells: Cells,
  kindsIn: (row: Row) => readonly Kind[],
  options: ReceivedOptions,
): Watch[] {
  const sides = wordWatch(cells, "side", SIDE_WORDS);
  // Trades or amounts under a header that is not known would pass for positions.
  if (kinds.includes("position")) return [sides, columnHintWatch(cells, [LIKE.amount, LIKE.price])];
  if (kinds.includes("price")) return [sides];
  const common = [sides, columnHintWatch(cells, hintsFor(kinds, cells.context.terms, options)), statusWatch(cells)];
  if (kinds.every(isTrade)) return common;
  return [...common, wordWatch(cells, "direction", DIRECTION_WORDS), plainAmountWatch(cells, kindsIn)];
}

/** One contract is worth more than this, so a smaller amount is not the value of a trade. */
const LEAST_TRADE_VALUE = 200_000;
const mayBeCash = (amount: Decimal): boolean => !amount.isZero() && amount.abs().lt(LEAST_TRADE_VALUE);

const LIKE_CASH: ColumnHint = {
  field: "cash_adjustment",
  header: /^(net|conversion)?(cash|especes)(amt|flow|net)?$|(cash|conv\w*)adj|adj\w*amt|ajustement/,
  matters: (text) => possibleSizes(text).some(mayBeCash),
};

/** Warns once of a plain amount, debit or credit that was outranked on its row, and could be a cash adjustment. */
function plainAmountWatch(cells: Cells, kindsIn: (row: Row) => readonly Kind[]): Watch {
  const fields = (["amount", "debit", "credit"] as const).filter((field) => cells.has(field));
  let found: { row: Row; field: Field } | undefined;
  return {
    see(row) {
      if (found || fields.length === 0 || kindsIn(row).includes("cash-adjustment")) return;
      for (const field of fields) {
        const amount = cells.notation.number(field, cells.text(row, field), cells.isExactNumber(row, field));
        if (!(amount instanceof Fault) && mayBeCash(amount)) found ??= { row, field };
      }
    },
    report() {
      if (!found) return;
      const header = cells.text(cells.table.header, found.field);
      cells.report(
        new Fault("column-ignored", { field: "cash_adjustment", header }),
        found.row,
        found.field,
        "warning",
      );
    },
  };
}

/** Each would have been a break, or a finer comparison, had its column been read. */
function hintsFor(kinds: readonly Kind[], terms: Terms, { member, isAccount }: ReceivedOptions): ColumnHint[] {
  const isId = (text: string): boolean => /^\d{3,}[A-Z]?$/i.test(text);
  const lastDay = CANADA.after(terms.nextBusinessDate);
  const date: ColumnHint = {
    field: "date",
    header:
      /^(?!.*(last|expir|orig|id$|no$|num|ref)).*(exec|trd|trade|effect|ecriture|book|entry|post|comptab)|^date(time|(et)?heure)$/,
    matters(text) {
      const days = possibleDays(text);
      return days.length > 0 && days.every((day) => day < terms.conversionDate || day > lastDay);
    },
  };
  const counterparty: ColumnHint = {
    field: "counterparty",
    header: /opposite|contra(?!c?t)|counterp|cpty|contrepartie/,
    matters: (text) => isId(text) && !isConversionAccount(text, terms),
  };
  return [
    { field: "account", header: /^/, matters: isAccount },
    {
      field: "member",
      header: /^(clearing|code)?(cm|mbr|member|membre)(id|no|nbr|num|code|#)?$/,
      matters: (text) => isId(text) && looseId(text) !== looseId(member ?? text),
    },
    ...(kinds.some(isTrade) || kinds.includes("cash-adjustment") ? [date] : []),
    ...(kinds.some(isTrade) ? [counterparty, LIKE_CASH] : []),
  ];
}
