// A book whose one quantity is never negative, beside an ignored column that says that some of it is short.

import type { Sides } from "../../../domain/positions.js";
import type { Row } from "../../containers/grid.js";
import { columnAt, unreadColumns } from "../../doubts/unread-columns.js";
import type { Cells } from "../../table/cells.js";
import { headerKey } from "../../values/headers.js";
import { cellText } from "../../values/text.js";

const SAYS_SHORT = /^(short|sell|sold|vte|vente|vendeur)\b(?![ -]?(term|end|dated|rate|sterling))/i;
/** Of a figure that has the position's sign, as a profit or a day's change does not. */
const SIGNED_AS_HELD = /^(net|signed|signe)$|^(net|signed)(qty|quantity|pos|lots)|notion|marketvalue|valeurmarchande/;

/** The first row whose header fits gives what a short's cell looks like. */
const SIGNS_OF_A_SHORT: readonly (readonly [RegExp, RegExp | undefined])[] = [
  [SIGNED_AS_HELD, /^[-−(]\$?[\d ,.]*[1-9]/],
  [/^(is|est)(long|longue|buy|achat|acheteur)$|^(long|buy)(flag|flg|yn)$/, /^(0|n|no|non|f|false|faux)$/i],
  [/^(pos(ition)?type|typedeposition)$/, new RegExp(`^sh$|${SAYS_SHORT.source}`, "i")],
  [/name|nom/, undefined],
  [/^/, SAYS_SHORT],
];

export function signWatch(cells: Cells): { see(row: Row, sides: Sides): void; report(): void } {
  const isUnsigned = !cells.has("side") && !cells.has("short") && !cells.has("long");
  const watched = (isUnsigned ? unreadColumns(cells) : []).map((index) => {
    const key = headerKey(cells.table.header.cells[index] ?? "");
    const [, pattern] = SIGNS_OF_A_SHORT.find(([header]) => header.test(key)) ?? [];
    return { index, pattern, isFound: false };
  });
  let hasShorts = false;
  return {
    see(row, { long, short }) {
      hasShorts ||= short > 0;
      if (hasShorts || long === 0) return;
      for (const column of watched) column.isFound ||= !!column.pattern?.test(cellText(row.cells[column.index] ?? ""));
    },
    report() {
      // A column that holds nothing but sides has been refused already.
      if (hasShorts || cells.context.problems.errorCount > 0) return;
      for (const { index } of watched.filter(({ isFound }) => isFound)) {
        const { header, place } = columnAt(cells, index);
        cells.context.problems.warn("column-ignored", { field: "side", header }, place);
      }
    },
  };
}
