// The profile that `dry-run` and `reconcile` draft: an entry for each file that needs one, as the kind that it was given as.

import type { InputsRead, PlanOptions } from "../../conversion/inputs/read-inputs.js";
import { unconfirmedIn } from "../../conversion/verdict/verdict.js";
import { groupBy, required } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import { choicesFor } from "../../tables/layout/naming.js";
import { isSheet, lastingName } from "../../tables/layout/sheet-names.js";
import { ENTRY_ROLES, type Profile, type ProfileEntry, type TextsByName } from "../../tables/profile.js";
import type { Receipt } from "../../tables/receipt.js";
import { type ReadSettings, receiptsOf } from "../../tables/rows/context.js";
import { fileOf } from "./draft-profile.js";
import { confirmedEntries, type FileAsRead, tidied, undecidedIn } from "./entries.js";
import { profileEntries } from "./join-entries.js";

export type TableAsFound = FileAsRead["tables"][number];

/** A new entry, and the table that it was drafted from. */
export interface DraftedEntry {
  readonly entry: ProfileEntry;
  readonly receipt: Receipt;
  /** The columns that a message names. The entry lists them nowhere, since only the user can settle them. */
  readonly undecided: readonly string[];
}

export interface RunDraft {
  /** It keeps the entries of the run's own profile, except those that a new one replaces. */
  readonly profile: Profile;
  readonly drafted: readonly DraftedEntry[];
  /** The run was refused, so a file may lack its entry. */
  readonly isOfRefusedRun: boolean;
}

type OptionsOfBook = Pick<PlanOptions, "member" | "netting">;

export function draftOfRun(
  found: readonly TableAsFound[],
  { loaded, settings }: InputsRead,
  problems: Problems,
  options: OptionsOfBook,
): RunDraft {
  const drafted: DraftedEntry[] = [];
  const files = filesOf(found, receiptsOf(loaded), problems).map((file): FileAsRead => {
    if (!needsEntry(file, settings) || missesItsFilter(file)) return file;
    const stated = confirmedEntries(file, options.member).map((draft, at) => {
      const receipt = required(file.receipts[at], "receipt");
      const entry = withOptions(draft, receipt, settings, options);
      drafted.push({ entry, receipt, undecided: undecidedIn([receipt], problems.shown) });
      return entry;
    });
    return { ...file, stated, applied: stated };
  });
  const given = settings.options.profile?.files ?? [];
  const profile = { files: profileEntries(files, given, options.member, []) };
  const isOfRefusedRun = problems.shown.some(({ severity, code }) => severity === "error" && code !== "control-failed");
  return { profile, drafted, isOfRefusedRun };
}

/** A workbook that was given as two kinds of file is two files here. */
function filesOf(found: readonly TableAsFound[], receipts: readonly Receipt[], problems: Problems): FileAsRead[] {
  return ENTRY_ROLES.flatMap((box) => {
    const ofKind = receipts.filter(({ role, layout }) => role === box && layout);
    return [...groupBy(ofKind, fileOf)].map(([name, own]) => {
      const tables = own.map(({ layout }) =>
        required(
          found.find((table) => table.layout === layout),
          "table",
        ),
      );
      const shown = problems.shown.filter(({ file }) => own.some((receipt) => receipt.file === file));
      const errorCount = shown.filter(({ severity }) => severity === "error").length;
      const applied = tables.map(({ entry }) => entry);
      return {
        box,
        input: { name },
        stated: undefined,
        tables,
        applied,
        receipts: own,
        problems: { shown, errorCount },
      };
    });
  });
}

/** A file needs an entry if its layout was refused, if something in it is unconfirmed, or if an option shaped it. */
function needsEntry({ receipts, tables }: FileAsRead, settings: ReadSettings): boolean {
  const { sheets, encoding, decimalMark, account, where = [] } = settings.options;
  const followsOptions = ({ file, schema, frame, layout, head }: TableAsFound): boolean =>
    choicesFor(frame.header, { file, schema, settings }).some((choice) => settings.options.columns.includes(choice)) ||
    where.some(({ header }) => layout.where?.[header] !== undefined) ||
    (account !== undefined && layout.set?.account === account) ||
    (!head.knownAs && (!!decimalMark || (layout.sheet === undefined ? !!encoding : sheets.length > 0)));
  return (
    receipts.some((receipt) => !receipt.isWhole || unconfirmedIn(receipt) || receipt.filteredOut.length > 0) ||
    tables.some(followsOptions)
  );
}

/** The profile has a filter that seems meant for this file, and did not apply. A new entry would silence that warning. */
const missesItsFilter = ({ problems }: FileAsRead): boolean =>
  problems.shown.some(({ code }) => code === "profile-filter-unapplied" || code === "profile-entry-unused");

/** What `--where` and `--sheet` left out is listed, so that only a new value or a new sheet keeps a point open. */
function withOptions(
  entry: ProfileEntry,
  receipt: Receipt,
  { options }: ReadSettings,
  { netting }: OptionsOfBook,
): ProfileEntry {
  const takesNetting = netting && receipt.role === "positions" && !entry.columns?.netting;
  return tidied({
    ...entry,
    set: { ...(takesNetting && { netting }), ...entry.set },
    drop: withValuesLeftOut(entry.drop, receipt),
    ignoreSheets: [...(entry.ignoreSheets ?? []), ...sheetsPassedOver(receipt, options.sheets)],
  });
}

function withValuesLeftOut(drop: TextsByName = {}, { columns, valuesLeftOut }: Receipt): TextsByName {
  const added = columns.flatMap(({ index, name }) => {
    const values = valuesLeftOut.get(index);
    return values ? [[name, [drop[name] ?? [], [...values]].flat()]] : [];
  });
  return { ...drop, ...Object.fromEntries(added) };
}

/** The sheets that could matter, in a workbook where the user named those to read. */
function sheetsPassedOver({ layout, workbook }: Receipt, named: readonly string[]): string[] {
  if (!workbook || !named.some((name) => isSheet(layout?.sheet, name))) return [];
  const all = workbook.sheets.map(({ name }) => name);
  return workbook.sheets.flatMap(({ name, fate }) => (fate === "could-matter" ? lastingName(name, all) : []));
}
