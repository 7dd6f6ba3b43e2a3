// Tells a file of records of fixed width, so that its refusal can say so. Where its fields start is never guessed.

import { groupBy } from "../../shared/collections.js";
import { lineReader, SEPARATORS } from "../containers/csv.js";
import { isBlank, rowsFrom } from "../values/grid.js";

const [SAMPLE_LINES, SHORTEST] = [200, 10];

/** The usual length of a text's lines, if most have a digit, no separator, and the length of another such line. */
export function recordLengthOf(text: Uint8Array): number | undefined {
  const lines: string[] = [];
  for (const row of rowsFrom({ batches: lineReader(text, (line, whole) => ({ line, cells: [whole] })) })) {
    if (row.line > SAMPLE_LINES) break;
    if (!isBlank(row.cells[0])) lines.push(...row.cells);
  }
  const separators = SEPARATORS.filter((mark) => lines.filter((line) => line.includes(mark)).length > lines.length / 2);
  if (separators.length > 0) return undefined;
  const records = lines.filter((line) => line.length >= SHORTEST && /\d/.test(line));
  const equals = [...groupBy(records, ({ length }) => length).values()].filter(({ length }) => length > 1);
  const [usual] = equals.sort((a, b) => b.length - a.length);
  return equals.flat().length >= lines.length / 2 ? usual?.[0].length : undefined;
}
