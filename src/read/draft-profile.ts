// A profile made from what was found in files, for the user to correct.

import { groupBy } from "../domain/collections.js";
import { baseName } from "../domain/inputs.js";
import type { Problem, ProblemCode } from "../domain/problems/problem.js";
import type { Profile, ProfileEntry } from "../domain/profile.js";
import type { ColumnReceipt, Receipt } from "../domain/receipt.js";
import type { ReadOptions } from "./table/context.js";
import { FIELDS, headerKey } from "./values/headers.js";

/**
 * A field with no column is left empty, to be filled in. A column in doubt is listed nowhere, and a guessed encoding is
 * not stated: a profile silences doubts, so only the user may settle them.
 */
export function draftProfile(
  receipts: readonly Receipt[],
  problems: readonly Problem[],
  options: ReadOptions,
  member: string | undefined,
): Profile {
  const tables = receipts.filter(({ headerLine }) => headerLine !== undefined);
  // An entry reads one table, so a file whose several tables are all read gets none.
  const sole = [...groupBy(tables, ({ file }) => file).values()].flatMap(([first, another]) =>
    another ? [] : [first],
  );
  const entries = sole.map((receipt) => {
    const stated = options.profile?.files.find(({ match }) => match === receipt.profile);
    return (
      stated ??
      entryFor(
        receipt,
        problems.filter(({ file }) => file === receipt.file),
        options,
        member,
      )
    );
  });
  return { files: [...new Set(entries)] };
}

function entryFor(
  receipt: Receipt,
  problems: readonly Problem[],
  options: ReadOptions,
  member: string | undefined,
): ProfileEntry {
  const { columns, missing = [], encoding, table = 1 } = receipt;
  const has = (code: ProblemCode): boolean => problems.some((problem) => problem.code === code);
  const inDoubt = new Set(problems.map(({ column }) => column));
  // Two columns with one header are told apart by their place.
  const nameOf = (column: ColumnReceipt): string =>
    columns.filter(({ header }) => header === column.header).length > 1 ? `#${column.index + 1}` : column.header;
  const read = [
    ...groupBy(
      columns.filter(({ field }) => field),
      ({ field }) => field ?? "",
    ),
  ];
  const unsettled = [
    ...missing.filter((name) => FIELDS.some((field) => field === name)),
    ...read.flatMap(([field, alike]) => (alike.length > 1 ? [field] : [])),
  ];
  const ignored = columns.filter(({ use, field, header }) =>
    field ? unsettled.includes(field) : use === "ignored" && !inDoubt.has(header),
  );
  const filters =
    options.where?.filter((filter) => columns.some(({ header }) => headerKey(header) === headerKey(filter.header))) ??
    [];
  const lacksMember =
    member !== undefined && receipt.role === "positions" && !columns.some(({ field }) => field === "member");
  const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
    Object.keys(value).length > 0 ? value : undefined;
  return {
    match: baseName(receipt.file),
    sheet: receipt.sheet,
    encoding: encoding?.startsWith("utf") || has("encoding-guessed") ? undefined : encoding,
    decimalMark: options.decimalMark,
    table: table > 1 && !has("second-table") ? table : undefined,
    columns: Object.fromEntries([
      ...read.map(([field, [column]]) => [field, nameOf(column)]),
      ...unsettled.map((field) => [field, ""]),
    ]),
    set: unlessEmpty({ ...(lacksMember && { member }), ...receipt.set }),
    where: unlessEmpty(
      Object.fromEntries(
        [...groupBy(filters, ({ header }) => headerKey(header)).values()].map((alike) => [
          alike[0].header,
          alike.map(({ value }) => value),
        ]),
      ),
    ),
    ignore: ignored.map(nameOf),
  };
}
