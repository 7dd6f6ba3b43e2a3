// What all the received files share: the options of the run, and what the files show only together.

import { entryOf, total } from "../../../shared/collections.js";
import { RowCount } from "../../../tables/rows/rows.js";
import type { Content, Entry, Kind, Owner, Received } from "../../entries.js";
import type { ReceivedSign } from "../1-cells-to-row/amounts.js";

export class AcrossFiles {
  /** Some row is against the conversion account. Those against any other are then ordinary trades, in every file. */
  hasConversion = false;
  /** The other members whose rows are compared despite `--member`. */
  readonly othersKept = new Set<string>();
  readonly withFigures: Received["withFigures"] = {};
  readonly #counts = new Map<Kind, RowCount>();
  readonly #sales = new Map<string, { positive: number; negative: number }>();

  /** The limit on rows is for each kind. */
  countRow(kind: Kind): void {
    entryOf(this.#counts, kind, () => new RowCount()).add();
  }

  /** How many of a file's sales have each sign. Our corrections, and files in which only the sign gives the side, have none. */
  salesOf(file: string): { positive: number; negative: number } {
    return entryOf(this.#sales, file, () => ({ positive: 0, negative: 0 }));
  }

  /** The files in which most sales are negative. One with a single sale follows the others. */
  get negativeSales(): Set<string> {
    const all = [...this.#sales];
    const leaning = (files: typeof all): number => total(files, ([, { positive, negative }]) => negative - positive);
    return new Set(
      all.flatMap((own) => {
        const [file, { positive, negative }] = own;
        const others =
          positive + negative > 1
            ? []
            : all.filter(([other, sales]) => other !== file && sales.positive + sales.negative > 0);
        return leaning(others.length > 0 ? others : [own]) > 0 ? file : [];
      }),
    );
  }
}

export interface ReceivedOptions {
  /** Whose rows a file with no member column holds. */
  readonly member: string | null;
  /** With `--member`, other members' rows are left out here as they are from the book. */
  readonly onlyMember: string | null;
  readonly sign: ReceivedSign;
  /** Fees are read only if they are to be compared. */
  readonly readsFees: boolean;
  /** Of the run's other inputs. The member's own book may well sit in a received folder, and is not something received. */
  readonly ownHashes: readonly string[];
  /** Whether the book has an account of this id. */
  isAccount(id: string): boolean;
  /** The same, however a spreadsheet may have changed the id. It is asked of the sheets that are not read. */
  readonly namesAccount?: (text: string) => boolean;
  /** Is offered each entry as it is read, and says whether that is the end of it. */
  tickOff?(content: Content, owner: Owner): boolean;
  /** Is given each of the others. */
  take(entry: Entry): void;
}
