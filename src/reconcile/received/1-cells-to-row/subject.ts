// What a row is about, apart from whose it is and from its figures.

import { conversionAccountTest } from "../../../market/counterparty.js";
import { isNotZero } from "../../../market/doubts/lookalikes.js";
import { type Cells, REFUSED, type Reader } from "../../../tables/rows/cells.js";
import { type Entry, NO_CONTRACT } from "../../entries.js";
import { namedContractReader } from "./named-contract.js";
import { type RowKind, rowKindsFinder } from "./row-kinds.js";

export interface Subject extends Pick<Entry, "contract" | "misnamed" | "isPlainAmount"> {
  readonly kinds: readonly RowKind[];
  /** The first of its kinds, or `fee` for a row that has nothing else. */
  readonly mainKind: RowKind;
  readonly isAgainstConversion: boolean;
  /** It has a fee, and is not against another counterparty. */
  readonly hasConversionFee: boolean;
}

/** Two months in one symbol, as in `CRAU24-CRAZ24` or `CRA U4/Z4`. */
const SPREAD = /^\W*(BAX|CRA) ?[FGHJKMNQUVXZ]\d{1,4} ?[-/:+ ]? ?(BAX|CRA)? ?[FGHJKMNQUVXZ]\d/i;

const isSpread = (symbol: string): boolean => symbol.length > 7 && SPREAD.test(symbol);

const NO_CONTRACT_NAMED = { contract: NO_CONTRACT, misnamed: undefined };

/** A spread traded with another counterparty names no one contract, and is set aside before it could be refused. */
export function subjectReader(cells: Cells): Reader<Subject | "ordinary-trade"> {
  const kindsIn = rowKindsFinder(cells);
  const readContract = namedContractReader(cells);
  const isConversionAccount = conversionAccountTest(cells.context.terms);
  const counterpartyOf = cells.textReader("counterparty");
  const symbolOf = cells.textReader("contract");
  const productOf = cells.textReader("product");
  const feeOf = cells.textReader("fee");
  const [hasFees, isCashNamed] = [cells.has("fee"), cells.has("cash_adjustment")];

  return (row) => {
    const kinds = kindsIn(row);
    const mainKind = kinds[0] ?? "fee";
    const counterparty = counterpartyOf(row);
    const isAgainstConversion = isConversionAccount(counterparty);
    const isAgainstAnother = counterparty !== "" && !isAgainstConversion;
    if (mainKind === "trade" && isAgainstAnother && isSpread(symbolOf(row))) return "ordinary-trade";

    const isAmount = mainKind === "cash-adjustment" || mainKind === "mark-to-market" || mainKind === "fee";
    const named = isAmount && symbolOf(row) === "" && productOf(row) === "" ? NO_CONTRACT_NAMED : readContract(row);
    if (named === REFUSED) return REFUSED;
    return {
      kinds,
      mainKind,
      contract: named.contract,
      misnamed: named.misnamed,
      isAgainstConversion,
      hasConversionFee: hasFees && !isAgainstAnother && isNotZero(feeOf(row)),
      isPlainAmount: !isCashNamed && kinds.includes("cash-adjustment") && !isAgainstConversion,
    };
  };
}
