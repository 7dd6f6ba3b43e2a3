// Each file as the page shows it. Once there is a run, its findings replace those from reading the file alone.

import { unconfirmedIn } from "../../conversion/verdict/verdict.js";
import { confirmedEntries, undecidedIn } from "../../inspect/drafts/entries.js";
import type { Problem } from "../../shared/problems/problem.js";
import type { Fate } from "../../tables/receipt.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import { figureFields } from "../../tables/schema/glossary.js";
import { isMessageGrid } from "../../tables/schema/messages.js";
import { type FileView, fileKey, type TableView } from "../protocol.js";
import { editableEntry } from "./editable-entry.js";
import { gridOf } from "./grid.js";
import { offersFor } from "./offers.js";
import { otherBox } from "./other-box.js";
import type { FileRead } from "./read-each.js";
import { schemaOf } from "./shapes.js";
import { sheetViews } from "./sheet-views.js";
import type { RunSeen, Surroundings } from "./surroundings.js";
import { isOfFile, type WatchedTable } from "./watcher.js";
import { allOf, inBoth, problemView } from "./words.js";

export async function fileView(file: FileRead, around: Surroundings): Promise<FileView> {
  const { files, run, job, settings, member } = around;
  const { box, input, receipts, applied, figures } = file;
  const problems = run ? problemsInRun(file, files, run) : allOf(file.problems);
  const isRefused = problems.some(({ severity }) => severity === "error");
  return {
    key: fileKey(box, input.name),
    box,
    name: input.name,
    state: isRefused
      ? "refused"
      : receipts.some(unconfirmedIn)
        ? "unconfirmed"
        : applied.some((entry) => entry?.columns || (entry && file.stated))
          ? "confirmed"
          : "plain",
    fields: schemaOf(box).fields,
    figureFields: figureFields(schemaOf(box).glossary),
    isStated: !!file.stated,
    sheets: await sheetViews(file, around),
    tables: file.tables.map((_, at) => tableView(file, at, run, problems, settings)),
    problems: problems.map((problem) => problemView(problem, (run ?? file).problems)),
    figures: inBoth((words) => (file.problems.errorCount > 0 ? [] : figures.tables(words))),
    onceConfirmed: confirmedEntries(file, member),
    undecided: undecidedIn(receipts, allOf(file.problems)),
    belongsIn: await otherBox(file, files, settings),
    offers: await offersFor(file, job, settings),
  };
}

/**
 * The run's problems with this file. If one workbook is in two boxes, a problem goes to the box that also had it when
 * read alone, or else to the first.
 */
function problemsInRun(file: FileRead, files: readonly FileRead[], run: RunSeen): Problem[] {
  const namesakes = files.filter(({ input }) => input.name === file.input.name);
  return allOf(run.problems).filter((problem) => {
    const isSame = ({ code, line, column }: Problem): boolean =>
      code === problem.code && line === problem.line && column === problem.column;
    const owners = namesakes.filter(({ problems }) => allOf(problems).some(isSame));
    return (
      isOfFile(file.input.name, problem.file) && (owners.length > 0 ? owners.includes(file) : namesakes[0] === file)
    );
  });
}

function tableView(
  file: FileRead,
  at: number,
  run: RunSeen | undefined,
  problems: readonly Problem[],
  { terms }: ReadSettings,
): TableView {
  const [alone, next] = [file.tables[at] as WatchedTable, file.tables[at + 1]];
  const isSame = (other: WatchedTable["head"]): boolean =>
    other.role === alone.head.role && other.file === alone.file && other.table === alone.head.table;
  const table = run?.tables.find(({ head }) => isSame(head)) ?? alone;
  // Which prices are needed shows only beside the other files of prices.
  const isOutOfContext = !run && file.box === "prices";
  const fates = isOutOfContext ? table.fates.map((fate) => (fate === "not-needed" ? "used" : fate)) : table.fates;
  const receipt = run?.receipts.find(isSame) ?? file.receipts[at];
  const lines = [...problems, ...(run?.places ?? [])].flatMap((place) =>
    place.file === table.file ? (place.line ?? []) : [],
  );
  const end = next?.isFollowing ? next.frame.header.line : Number.POSITIVE_INFINITY;
  // Far down a file, the list is nearly all holes.
  const rowsWith = (fate: Fate): number => Object.values(fates).filter((each) => each === fate).length;
  const { grid } = table.frame;
  const messages = isMessageGrid(grid) ? grid : undefined;
  const types = [...(messages?.messageTypes ?? [])].map(([type, count]) => `${type} (${count})`);
  return {
    file: table.file,
    standard: messages && inBoth(({ receipts }) => receipts.standard(messages.standard, types)),
    layout: table.layout,
    entry: editableEntry(file, at),
    isStated: !!file.applied[at],
    nth: table.frame.nth,
    isFollowing: table.isFollowing,
    tally: receipt?.isWhole
      ? {
          used: messages ? receipt.rowsUsed : rowsWith("used"),
          all: receipt.rows - rowsWith("header") - rowsWith("blank"),
        }
      : undefined,
    ...gridOf({ ...table, fates }, end, new Set(lines), terms),
  };
}
