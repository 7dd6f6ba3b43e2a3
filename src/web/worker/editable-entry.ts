import { draftOf, tidied } from "../../inspect/drafts/entries.js";
import type { ProfileEntry, TextsByName } from "../../tables/profile.js";
import { columnsNamed, soleName } from "../../tables/values/headers.js";
import type { FileRead } from "./read-each.js";
import type { WatchedTable } from "./watcher.js";

/** The table's entry as it stands. Each column has the name that the grid gives it, and one that the file lacks is gone. */
export function editableEntry(file: FileRead, at: number): ProfileEntry {
  const { layout, frame, isFollowing } = file.tables[at] as WatchedTable;
  const namesOf = (names: string | readonly string[]): string[] =>
    [names]
      .flat()
      .filter(Boolean)
      .flatMap((name) => columnsNamed(frame.header, name).map((index) => soleName(frame.header, index)));
  const byColumn = (filters: TextsByName = {}): TextsByName =>
    Object.fromEntries(Object.entries(filters).flatMap(([name, values]) => namesOf(name).map((own) => [own, values])));
  const { columns = {}, ...draft } = draftOf(file, at);
  const known = (field: string): boolean => file.tables[at]?.schema.fields.some((each) => each === field) ?? false;
  return tidied({
    ...draft,
    header: isFollowing || draft.table ? undefined : layout.header,
    columns: Object.fromEntries(
      Object.entries(columns)
        .map(([field, names]) => [field, namesOf(names)] as const)
        .filter(([field, names]) => known(field) && names.length > 0),
    ),
    where: byColumn(layout.where),
    drop: byColumn(layout.drop),
    ignore: namesOf(layout.ignore ?? []),
    skip: layout.skip,
  });
}
