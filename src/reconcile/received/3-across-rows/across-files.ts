// What the received files show only when they are taken together.

import { entryOf, total } from "../../../shared/collections.js";
import { RowCount } from "../../../tables/rows/rows.js";
import type { Kind, Received } from "../../entries.js";

/** How many of a file's sales have each sign. Our corrections are not counted, nor files where only the sign gives the side. */
export interface SaleSigns {
  plus: number;
  minus: number;
}

export class AcrossFiles {
  /** Some trade is against the conversion account. Those against any other are then ordinary trades, in every file. */
  hasConversionTrade = false;
  /** The other members whose rows are compared despite `--member`. */
  readonly othersKept = new Set<string>();
  readonly withFigures: Received["withFigures"] = {};
  readonly #counts = new Map<Kind, RowCount>();
  readonly #saleSigns = new Map<string, SaleSigns>();

  /** The limit on rows holds for each kind, over all the files. */
  rowCountOf(kind: Kind): RowCount {
    return entryOf(this.#counts, kind, () => new RowCount());
  }

  saleSignsOf(file: string): SaleSigns {
    return entryOf(this.#saleSigns, file, () => ({ plus: 0, minus: 0 }));
  }

  /** The files in which most sales have a minus. One sale shows no habit, so its file follows the others, if they have any. */
  filesWithNegativeSales(): Set<string> {
    const all = [...this.#saleSigns.values()];
    const everywhere = { plus: total(all, ({ plus }) => plus), minus: total(all, ({ minus }) => minus) };
    const isMostlyNegative = (own: SaleSigns): boolean => {
      const others = { plus: everywhere.plus - own.plus, minus: everywhere.minus - own.minus };
      const { plus, minus } = own.plus + own.minus > 1 || others.plus + others.minus === 0 ? own : others;
      return minus > plus;
    };
    return new Set([...this.#saleSigns].flatMap(([file, own]) => (isMostlyNegative(own) ? file : [])));
  }
}
