// What a row is about, apart from whose it is and from its figures.

import { CONTRACT_FIELDS } from "../../../market/columns/contract-columns.js";
import { conversionAccountTest } from "../../../market/counterparty.js";
import { type Cells, REFUSED, type Reader, type Refused } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import { type Entry, NO_CONTRACT } from "../../entries.js";
import { namedContractReader } from "./named-contract.js";
import { type RowKind, rowKindsFinder } from "./row-kinds.js";

export interface Subject extends Pick<Entry, "contract" | "misnamed" | "isPlainAmount"> {
  readonly kinds: readonly RowKind[];
  /** The first of its kinds, or `fee` for a row that has nothing else. */
  readonly mainKind: RowKind;
  readonly isAgainstConversion: boolean;
  /** A row with no counterparty is against neither. */
  readonly isAgainstAnother: boolean;
}

/** Two months in one symbol, as in `CRAU24-CRAZ24` or `CRA U4/Z4`. */
const SPREAD = /^\W*(BAX|CRA) ?[FGHJKMNQUVXZ]\d{1,4} ?[-/:+ ]? ?(BAX|CRA)? ?[FGHJKMNQUVXZ]\d/i;

const isSpread = (symbol: string): boolean => symbol.length > 7 && SPREAD.test(symbol);

const NO_CONTRACT_NAMED = { contract: NO_CONTRACT, misnamed: undefined };

/** With the row's kinds, these are all that its subject depends on. */
const SUBJECT_FIELDS = [...CONTRACT_FIELDS, "cdcc_symbol", "cra_contract", "counterparty"] as const;

/** A spread traded with another counterparty names no one contract, and is set aside before it could be refused. */
export function subjectReader(cells: Cells): Reader<Subject | "ordinary-trade"> {
  const kindsIn = rowKindsFinder(cells);
  const readContract = namedContractReader(cells);
  const isConversionAccount = conversionAccountTest(cells.context.terms);
  const isCashNamed = cells.has("cash_adjustment");

  const subjectOf = (row: Row, kinds: readonly RowKind[]): Subject | "ordinary-trade" | Refused => {
    const mainKind = kinds[0] ?? "fee";
    const [symbol, counterparty] = [cells.text(row, "contract"), cells.text(row, "counterparty")];
    const isAgainstConversion = isConversionAccount(counterparty);
    const isAgainstAnother = counterparty !== "" && !isAgainstConversion;
    if (mainKind === "trade" && isAgainstAnother && isSpread(symbol)) return "ordinary-trade";

    const isAmount = mainKind === "cash-adjustment" || mainKind === "mark-to-market" || mainKind === "fee";
    const named = isAmount && symbol + cells.text(row, "product") === "" ? NO_CONTRACT_NAMED : readContract(row);
    if (named === REFUSED) return REFUSED;
    return {
      kinds,
      mainKind,
      contract: named.contract,
      misnamed: named.misnamed,
      isAgainstConversion,
      isAgainstAnother,
      isPlainAmount: !isCashNamed && kinds.includes("cash-adjustment") && !isAgainstConversion,
    };
  };

  // A table has few subjects, so each is worked out once.
  const knownSubjectOf = cells.remembering(SUBJECT_FIELDS, subjectOf);
  return (row) => knownSubjectOf(row, kindsIn(row));
}
