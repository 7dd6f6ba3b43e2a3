// A report's instrument, to the columns that name a contract in any table.

import { memoize } from "../../shared/memo.js";
import { Fault } from "../../shared/problems/problem.js";
import { parseSymbol } from "../columns/symbols.js";
import type { Terms } from "../terms.js";
import type { FixMessage } from "./message.js";
import { dateIn, invalid, lacking, numberIn } from "./values.js";

export type ContractCells = Record<"contract" | "product" | "month" | "expiry" | "strike" | "put_call", string>;

/** `202506`, then perhaps a day or a week. Some senders write 00 for no day. */
const MONTH_YEAR = /^\d{4}(0[1-9]|1[0-2])([0-3wW]\d)?$/;
const OPTION_TYPES = ["OPT", "OOF", "OOP", "OOC"];
const PUT_OR_CALL = new Map([
  ["0", "P"],
  ["1", "C"],
  ["P", "P"],
  ["C", "C"],
]);

export function instrumentReader(terms: Terms): (message: FixMessage) => ContractCells {
  /** How much a name tells: nothing that we know (0), a product (1), or a whole contract (2). */
  const weightOf = (name: string): number => {
    const symbol = name === "" ? undefined : parseSymbol(name, terms);
    return symbol instanceof Fault ? 0.5 : !symbol || symbol.kind === "unknown" ? 0 : "root" in symbol ? 1 : 2;
  };
  // `ID` may be the product, the whole contract, or a number that means nothing here, such as an ISIN.
  const namesOf = memoize((symbol: string, id: string) => {
    const [contract, other] = symbol === "" || weightOf(id) > weightOf(symbol) ? [id, symbol] : [symbol, id];
    return {
      contract,
      product: other !== contract && weightOf(other) >= 1 ? other : "",
      isWhole: weightOf(contract) === 2,
    };
  });

  return (message) => {
    const { instrument } = message;
    const { Sym = "", ID = "", MMY = "" } = instrument;
    if (MMY !== "" && !MONTH_YEAR.test(MMY)) throw invalid("MMY", MMY, message);
    const { contract, product, isWhole } = namesOf(Sym === "[N/A]" ? "" : Sym, ID);
    // The first FIXML schemas have shorter names for the maturity date and the strike.
    const maturity = MMY || isWhole ? "" : (dateIn(instrument, "MatDt", message) ?? dateIn(instrument, "Mat", message));
    const strike = numberIn(instrument, "StrkPx", message) || numberIn(instrument, "Strk", message);
    return {
      contract,
      product,
      month: MMY.slice(0, 6),
      expiry: maturity ?? "",
      strike,
      put_call: putOrCall(message, /[1-9]/.test(strike)),
    };
  };
}

/** An option must never pass for a future, nor a future for an option. A CFI code starts with OC for a call, and OP for a put. */
function putOrCall(message: FixMessage, hasStrike: boolean): string {
  const { PutCall = "", SecTyp = "", CFI = "" } = message.instrument;
  const letter = PutCall ? PUT_OR_CALL.get(PutCall) : /^O([CP])/.exec(CFI)?.[1];
  if (PutCall && (!letter || (SecTyp === "FUT" && !hasStrike))) throw invalid("PutCall", PutCall, message);
  if (!letter && !hasStrike && (OPTION_TYPES.includes(SecTyp) || CFI.startsWith("O")))
    throw lacking("PutCall", message);
  return letter ?? "";
}
