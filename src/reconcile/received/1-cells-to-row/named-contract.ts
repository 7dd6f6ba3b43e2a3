// A received row may name its contract more than once. Where the names disagree, that is a break, not bad input.

import { disputedContractReader, symbolField } from "../../../market/columns/contract-columns.js";
import { mayBeAFuture, parseSymbol, validSymbols } from "../../../market/columns/symbols.js";
import { type Contract, isFuture } from "../../../market/contracts.js";
import { pairings } from "../../../market/terms.js";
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
  const craOf = new Map<Contract, Contract>(
    pairings(terms).flatMap(({ bax, cra }) => [
      [bax, cra],
      [cra, cra],
    ]),
  );
  return (row) => {
    const found = read(row);
    if (found === REFUSED) return REFUSED;
    const contract = "rival" in found ? found.contract : found;
    // A month or an expiry may name another future than the symbol does.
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
    if (symbol === REFUSED || cra === REFUSED) return REFUSED;
    const misnamed =
      disagreement(contract, rival) ??
      disagreement(contract, symbol) ??
      (cra ? disagreement(craOf.get(contract), cra) : undefined);
    return { contract, misnamed };
  };
}

/** Undefined unless a column names a contract, and it is not the one that it should name. */
const disagreement = (expected: Contract | undefined, received: Contract | null | undefined): Named["misnamed"] =>
  expected && received && expected !== received ? { expected, received } : undefined;
