// A status that is no cancellation may still say that its row has not gone through, or be a code that is not known.

import { Fault } from "../../../domain/problems/problem.js";
import type { Row, Watch } from "../../containers/grid.js";
import { markFinder } from "../../doubts/cancellations.js";
import type { Cells } from "../../table/cells.js";
import { phraseOf } from "../../values/words.js";

const startingWith = (...beginnings: string[]): RegExp => new RegExp(`^(${beginnings.join("|")})`);

const NOT_THROUGH = startingWith(
  "fail|unmatch|unclear|unsettl|unconfirm|pending|suspen|on hold|held|error|not (?!cancel|revers|bust)",
  "echec|echou|en attente|en suspens|en erreur|non (?!annul|contre)",
);

const THROUGH = startingWith(
  "accept|acti|add|affirm|allocat|book|clear|complet|confirm|execut|fill|final|insert|match|normal|original|post|process|settl|valid",
  "appari|compens|comptabilise|nouve|paye|regle|saisi|traite",
  "(ok|new|live|open|paid|done|trade|not|non|n|no|0|false|faux)\\b",
);

/** Past this many, only those that say that a row has not gone through are kept. */
const MOST_STATUSES = 20;

/** Notes each such status once. One that is not known is left alone if every row has it, since it then sets no row apart. */
export function statusWatch(cells: Cells): Watch {
  const firstRows = new Map<string, Row>();
  const statusOf = cells.textReader("status");
  const index = cells.table.columns.get("status");
  const markIn = markFinder(cells, index === undefined ? [] : [index]);
  return {
    see(row) {
      const value = statusOf(row);
      if (firstRows.has(value) || markIn(row)) return;
      if (firstRows.size < MOST_STATUSES || NOT_THROUGH.test(phraseOf(value))) firstRows.set(value, row);
    },
    report() {
      const header = cells.text(cells.table.header, "status");
      for (const [value, row] of firstRows) {
        const words = phraseOf(value);
        const isUnknown = words !== "" && firstRows.size > 1 && !THROUGH.test(words);
        if (isUnknown || NOT_THROUGH.test(words))
          cells.report(new Fault("received-status", { header, value }), row, "status", "note");
      }
    },
  };
}
