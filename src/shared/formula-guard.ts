// A spreadsheet runs a cell that starts like a formula, so such text is written behind an apostrophe.

/** Text that a spreadsheet would run as a formula, or that is such text behind apostrophes. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;

/** What we write in a text cell. `withoutGuard` undoes it exactly. */
export const withGuard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const withoutGuard = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
