import { shapesOf } from "../profile.js";
import { headerLineOf, otherSheetsOf, type Receipt } from "../receipt.js";

/** The key `reading`. What is stored names files without their folders. */
export const receiptsJson = (receipts: readonly Receipt[], nameOf: (file: string) => string = String) =>
  receipts.map((receipt) => ({
    role: receipt.role,
    file: nameOf(receipt.file),
    sheet: receipt.layout?.sheet ?? null,
    otherSheets: otherSheetsOf(receipt),
    sheets: (receipt.workbook?.sheets ?? []).map(({ name, fate, readAs }) => ({ name, fate, readAs })),
    encoding: receipt.layout?.encoding ?? null,
    headerLine: headerLineOf(receipt) ?? null,
    table: receipt.table ?? null,
    profile: receipt.profile ?? null,
    knownLayout: receipt.knownLayout,
    columns: receipt.columns.map(({ header, field, use }) => ({ header, field, use })),
    set: receipt.layout?.set ?? {},
    rows: receipt.rows,
    rowsUsed: receipt.rowsUsed,
    setAside: receipt.setAside,
    shapes: shapesOf(receipt.layout ?? {}),
    linesSetAside: receipt.asides.map(({ line, text }) => ({ line, text })),
    messageTypes: receipt.messageTypes && Object.fromEntries(receipt.messageTypes),
  }));

/** `inspect` also shows how far a refused file got, and some of what each file holds. */
export const inspectionJson = (receipts: readonly Receipt[], savedProfile: string | undefined) => ({
  reading: receipts.map((receipt) => ({
    ...receiptsJson([receipt])[0],
    isWhole: receipt.isWhole,
    missing: receipt.missing ?? [],
    firstRows: receipt.firstRows.map(({ line, values }): Record<string, string | number> => ({ line, ...values })),
  })),
  savedProfile: savedProfile ?? null,
});
