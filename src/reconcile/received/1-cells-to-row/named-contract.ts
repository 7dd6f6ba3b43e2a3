// A received row may name its contract more than once. Where the names disagree, that is a break, not bad input.

import { disputedContractReader, symbolField } from "../../../market/columns/contract-columns.js";
import { mayBeAFuture, parseSymbol, validSymbols } from "../../../market/columns/symbols.js";
import { type Contract, isFuture } from "../../../market/contracts.js";
import { pairings } from "../../../market/terms.js";
import { memoize } from "../../../shared/memo.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader } from "../../../tables/rows/cells.js";
import type { Entry } from "../../entries.js";

type Named = Pick<Entry, "contract" | "misnamed">;

export function namedContractReader(cells: Cells): Reader<Named> {
  const { terms } = cells.context;
  const read = disputedContractReader(cells);
  const futureIn = (text: string): Contract | null => {
    const symbol = parseSymbol(text, terms);
    return symbol instanceof Fault || "root" in symbol || !isFuture(symbol) ? null : symbol;
  };
  const [readSymbol, readCra] = [cells.reader("cdcc_symbol", futureIn), cells.reader("cra_contract", futureIn)];
  // The pairings are slow to make, and a register names few contracts.
  const named = memoize(
    (contract: Contract, rival: Contract | undefined, symbol: Contract | null, cra: Contract | null): Named => {
      // Each pair is what a column should name, and what it does: the month or expiry, the CDCC symbol, and the CRA.
      const pairs = [
        [contract, rival],
        [contract, symbol],
        [pairings(terms).find(({ bax, cra: own }) => bax === contract || own === contract)?.cra, cra],
      ];
      const [expected, received] = pairs.find(([ours, theirs]) => ours && theirs && ours !== theirs) ?? [];
      return { contract, misnamed: expected && received ? { expected, received } : undefined };
    },
  );
  return (row) => {
    const found = read(row);
    if (found === REFUSED) return REFUSED;
    const contract = "rival" in found ? found.contract : found;
    const rival = "rival" in found ? found.rival : undefined;
    // What mentions BAX or CRA and cannot be read must never be set aside as another product.
    if (contract.kind === "unknown" && mayBeAFuture(contract.name))
      return cells.refuse(
        new Fault("contract-unreadable", { value: contract.name, valid: validSymbols(terms) }),
        row,
        symbolField(cells, row),
      );
    const symbol = readSymbol(row);
    const cra = readCra(row);
    return symbol === REFUSED || cra === REFUSED ? REFUSED : named(contract, rival, symbol, cra);
  };
}
