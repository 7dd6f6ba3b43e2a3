import type { Receipt } from "../../tables/receipt.js";

/** A member sees how a file of positions was read and how many of its own rows were in it, and nothing of the rest. */
export function receiptsFor(member: string, receipts: readonly Receipt[]): Receipt[] {
  return receipts.flatMap((receipt) => {
    // The sheets of a book may be named after other members.
    const holdsBook = receipt.workbook?.sheets.some(({ readAs }) => readAs === "positions" || readAs === "cleared");
    if (receipt.role === "prices") return [holdsBook ? { ...receipt, workbook: undefined } : receipt];
    const rows = receipt.rowsOf.get(member);
    return rows
      ? [
          {
            ...receipt,
            workbook: undefined,
            rows,
            rowsUsed: rows,
            setAside: [],
            asides: [],
            filteredOut: [],
            valuesLeftOut: new Map(),
          },
        ]
      : [];
  });
}
