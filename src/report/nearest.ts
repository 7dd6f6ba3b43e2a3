const ROOT_AND_MONTH = 4;

/** The valid symbol that takes the fewest edits to reach. Of equals, one with the same month: a year is likelier mistyped. */
export function nearestSymbol(typed: string, valid: readonly string[]): string {
  const text = typed.toUpperCase().replace(/\s/g, "").slice(0, 32);
  const costs = valid.map(
    (symbol) => 2 * editDistance(text, symbol) - Number(text.startsWith(symbol.slice(0, ROOT_AND_MONTH))),
  );
  return valid[costs.indexOf(Math.min(...costs))] ?? "";
}

/** Two neighbours swapped count as one edit. */
function editDistance(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (table[i]?.[j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    table[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, isSwap ? at(i - 2, j - 2) + 1 : replaced);
    }
  }
  return at(a.length, b.length);
}
