export const LIMITS = {
  /** For one file, and for a workbook once unpacked. */
  fileBytes: 256 * 2 ** 20,
  /** For one line or one cell. */
  lineBytes: 2 ** 20,
  rows: 2_000_000,
  columns: 1_000,
  /** Rows times columns of a workbook's sheets, which are held whole in memory. */
  workbookCells: 50_000_000,
  /** A file within `fileBytes` cannot use this many, since each string needs a cell as well. */
  workbookStrings: 8_000_000,
  /** For .xls, .xlsb, .ods, 2003 XML and HTML, once unpacked. */
  otherWorkbookBytes: 16 * 2 ** 20,
  otherWorkbookCells: 1_000_000,
  idLength: 128,
  members: 1_000,
  contractsPerRow: 9_999_999,
  contractsPerHolding: 999_999_999,
} as const;
