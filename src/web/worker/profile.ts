// The user's answers to a profile. The run is made under that very profile, so the command gives the same result.
//
// A profile silences every doubt about the columns that it ignores. So each file is first read as with `--column` and
// `--where`, which silence none, and a column that raises one there stays out of the profile until it is decided on.

import { inspect } from "../../app/inspect.js";
import { loadSettings } from "../../app/settings.js";
import { compareText } from "../../domain/collections.js";
import type { Host } from "../../domain/host.js";
import { baseName } from "../../domain/inputs.js";
import type { ProfileEntry } from "../../domain/layout.js";
import type { Problem } from "../../domain/problems/problem.js";
import { Problems } from "../../domain/problems/problem.js";
import { FIELDS } from "../../read/values/headers.js";
import type { Choices } from "../choices.js";
import { choicesOf, fieldsChosen, filtersChosen, IGNORE, withChoices } from "../choices.js";
import type { Job, Picked, TableSlot } from "../protocol.js";
import { TABLE_SLOTS } from "../protocol.js";
import { inputOf } from "./inputs.js";
import type { RunOptions } from "./options.js";

export interface Drafted {
  readonly text: string;
  /** Why columns were left out of it. */
  readonly doubts: readonly Problem[];
}

export const tablesOf = ({ files }: Job): { slot: TableSlot; file: Picked }[] =>
  TABLE_SLOTS.flatMap((slot) => (files[slot] ?? []).map((file) => ({ slot, file })));

/** Undefined where there is no answer to put in one. */
export async function profileOf(job: Job, options: RunOptions, host: Host): Promise<Drafted | undefined> {
  const answered = job.answers.filter(({ value }) => value !== "").map(({ file }) => baseName(file));
  // Whatever is wrong with the user's own profile, the run will say.
  const settled = answered.length > 0 && (await loadSettings(options, host, new Problems()));
  if (!settled) return undefined;

  // An entry applies by name, so every file of that name needs one: a workbook may hold both the book and the prices.
  const tables = tablesOf(job).filter(({ file }) => answered.includes(baseName(file.path)));
  const entries: (ProfileEntry & { match: string })[] = [];
  const doubts: Problem[] = [];
  for (const { slot, file } of tables) {
    const choices = choicesOf(job.answers.filter((answer) => answer.slot === slot && answer.file === file.path));
    const { entry, problems } = await entryFor(slot, file, choices, options, host);
    const isAlone = tables.filter((other) => baseName(other.file.path) === baseName(file.path)).length === 1;
    if (entry) entries.push({ ...entry, match: isAlone ? baseName(file.path) : file.path });
    doubts.push(...problems.filter(({ column }) => column !== undefined && !choices.uses.has(column)));
  }
  entries.sort((a, b) => b.match.length - a.match.length || compareText(a.match, b.match));
  const files = [...entries, ...(settled.settings.options.profile?.files ?? [])];
  return { text: `${JSON.stringify({ files }, null, 2)}\n`, doubts };
}

async function entryFor(kind: TableSlot, file: Picked, choices: Choices, options: RunOptions, host: Host) {
  const reading = {
    ...options.reading,
    columns: fieldsChosen(choices).flatMap(([header, name]) =>
      FIELDS.filter((field) => field === name).map((field) => ({ field, header })),
    ),
    where: filtersChosen(choices).map(([header, value]) => ({ header, value })),
    sheets: choices.sheet === undefined ? [] : [choices.sheet],
  };
  const { result, problems } = await inspect({ ...options, reading, kind, files: [inputOf(file)] }, host);
  const [drafted] = result?.profile.files ?? [];
  const [receipt] = result?.receipts ?? [];
  if (!drafted || !receipt) return { entry: undefined, problems: [] };
  const isStated = receipt.profile !== undefined;
  // `--account` is given to the run as well, and is an error if no file needs it.
  const { account: _account, ...set } = drafted.set ?? {};
  // A refusal can hide doubts. If the run may get past it, nothing has shown the other columns to be harmless.
  const isRefused = problems.shown.some(({ severity, file }) => severity === "error" && file !== undefined);
  const isUnproven = isRefused && [...choices.uses.values()].includes(IGNORE);
  const entry = isStated
    ? drafted
    : { ...drafted, set, ignore: isUnproven || receipt.rows === 0 ? [] : drafted.ignore };
  return { entry: withChoices(entry, choices), problems: problems.shown };
}
