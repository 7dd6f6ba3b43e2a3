// Records of fixed width. They have no header, their fields may touch, and a `where` picks the type of record to read:
//
//   H20240429
//   D0655N-10    BAXM2500000040}
//   D0655HOUSE   BAXM2500000155{

import { groupBy } from "../../shared/collections.js";
import { LIMITS } from "../../shared/limits.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Layout } from "../profile.js";
import { figureFields } from "../schema/glossary.js";
import { type Row, rowsFrom } from "../values/grid.js";
import type { Table, Trailer } from "./table.js";

export const isOfRecords = ({ columnStarts, header }: Partial<Layout>): boolean => !!columnStarts && header === "none";

/** Whether a line is of the type of record that is read. Undefined where the layout picks no type. */
export function isOfWantedType(row: Row, { entry, filters }: Pick<Table, "entry" | "filters">): boolean | undefined {
  if (!entry || !isOfRecords(entry)) return undefined;
  const picking = filters.filter(({ isDrop }) => !isDrop);
  return picking.length === 0 || row.isUncut ? undefined : picking.every(({ keeps }) => keeps(row));
}

/** In `T000003000012345` a count may touch a total. Nothing says where they part, so it is just a record of another type. */
export const isUncutTrailer = ({ figures: [only, another] }: Trailer, row: Row, table: Table): boolean =>
  isOfWantedType(row, table) === false && another === undefined && Number(only) > LIMITS.rows;

const SAMPLE_RECORDS = 200;
const ZERO_PADDED = /^[+-]?0\d{2,}[{}A-R]?[+-]?$/;

/**
 * A character that is lost or added moves every later field, and `0000155` cut short is still a figure. The length of
 * the line shows it. But some systems drop the spaces at the end of a line, so another length is a fault only if the
 * others keep those spaces, if it changes where a figure padded with zeros ends, if it leaves a record that was picked
 * with no figure at all, or if the file stops there.
 */
export function recordLengthCheck(table: Table): ((row: Row) => Fault | undefined) | undefined {
  if (!isOfRecords(table.entry ?? {})) return undefined;
  const isRead = (row: Row): boolean =>
    isOfWantedType(row, table) ?? (!row.isUncut && table.schema.items.fullName.test(row.text ?? ""));
  const records: Row[] = [];
  for (const row of rowsFrom(table.frame.grid, table.frame.bodyLine))
    if (isRead(row) && records.push(row) === SAMPLE_RECORDS) break;
  const [usual, ...unusual] = [...groupBy(records, lengthOf).values()].sort(
    (a, b) => b.length - a.length || lengthOf(b[0]) - lengthOf(a[0]),
  );
  if (!usual) return undefined;
  const expected = lengthOf(usual[0]);
  const keepsSpaces = usual.some(({ text }) => text?.endsWith(" ")) && unusual.flat().length <= usual.length;
  const figures = paddedFigures(usual, table);
  const { unendedLine } = table.frame.grid;

  return (row) => {
    const found = lengthOf(row);
    if (found === expected || !isRead(row)) return undefined;
    const isMoved = figures.some(({ index, digits }) => ![0, digits].includes(digitsIn(row, index)));
    const lost = found < expected ? figures.filter(({ index }) => !row.cells[index]).length : 0;
    const isCutOff = lost > 0 && (row.text === unendedLine || (lost === figures.length && isOfWantedType(row, table)));
    const isShifted = keepsSpaces && figures.length > 0;
    return isMoved || isCutOff || isShifted ? new Fault("record-length", { expected, found }) : undefined;
  };
}

const lengthOf = ({ text = "" }: Row): number => text.length;

const digitsIn = ({ cells }: Row, index: number): number => (cells[index] ?? "").replace(/[^\d{}A-R]/g, "").length;

/** The columns of figures that are padded with zeros to one number of digits. */
function paddedFigures(records: readonly Row[], { columns, schema }: Table): { index: number; digits: number }[] {
  return figureFields(schema.glossary).flatMap((field) => {
    const index = columns.get(field) ?? -1;
    const padded = records.find(({ cells }) => ZERO_PADDED.test(cells[index] ?? ""));
    return padded ? { index, digits: digitsIn(padded, index) } : [];
  });
}
