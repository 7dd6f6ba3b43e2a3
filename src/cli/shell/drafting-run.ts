// A run that drafts a profile. It is saved as soon as the files are read, so a refused run has one too.

import type { PlanOptions } from "../../conversion/inputs/read-inputs.js";
import type { Publisher } from "../../conversion/run.js";
import { isUnfinished, reviewOf } from "../../inspect/drafts/review.js";
import { draftOfRun, type RunDraft, type TableAsFound } from "../../inspect/drafts/run-draft.js";
import type { Wording } from "../../languages/english.js";
import { saveNewFile } from "../../node/new-file.js";
import { isWithin } from "../../node/output.js";
import { Problems, Refusal } from "../../shared/problems/problem.js";
import { profileJson } from "../../tables/profile.js";
import type { Reply } from "./command.js";
import { indented, paragraphs } from "./terminal.js";

/** Makes the run, and adds to its reply what was drafted. If the profile cannot be saved, no folder is written. */
export async function draftingRun<Options extends PlanOptions & { out?: Publisher | undefined }, Json extends object>(
  path: string,
  options: Options,
  words: Wording,
  run: (options: Options) => Promise<Reply<Json>>,
): Promise<Reply<Json & { savedProfile: string | null }>> {
  const { out, reading } = options;
  if (out && isWithin(path, out.name))
    throw new Refusal("option-conflict", { option: "save-profile", other: "out", isInside: true });
  const tables: TableAsFound[] = [];
  // Problems with saving are kept apart until the run ends, so that they cannot change its verdict.
  const ofSaving = new Problems();
  let saved: RunDraft | undefined;

  const reply = await run({
    ...options,
    reading: { ...reading, watch: (table, head) => void tables.push({ ...table, head }) },
    async onRead(read, problems) {
      const draft = draftOfRun(tables, read, problems, options);
      // An empty profile would only stand in the way of the next attempt.
      if (draft.drafted.length === 0 && draft.isOfRefusedRun) return;
      if (await ofSaving.attempt(path, async () => saveNewFile(path, profileJson(draft.profile)))) saved = draft;
    },
    out: out && {
      ...out,
      publish: async (...contents) => (ofSaving.errorCount > 0 ? { state: "stopped" } : out.publish(...contents)),
    },
  } satisfies Options);
  reply.problems.include(ofSaving);

  const after = saved
    ? draftText(saved, path, words)
    : ofSaving.errorCount === 0 && paragraphs(words.receipts.notSaved);
  return {
    problems: reply.problems,
    text: () => [reply.text(), after].filter(Boolean).join("\n"),
    json: () => ({ ...(reply.json() as Json), savedProfile: saved ? path : null }),
  };
}

function draftText({ drafted, isOfRefusedRun }: RunDraft, path: string, words: Wording): string {
  const { drafts: say, receipts, word, colon } = words;
  if (drafted.length === 0) return paragraphs(say.savedUnchanged(path));
  const reviews = drafted.map((each) => {
    const review = reviewOf(each, words);
    const { file, role } = each.receipt;
    return [file + colon + receipts.readAs(word.role[role]), indented(review.length > 0 ? review : say.nothingLeftOut)];
  });
  return paragraphs(
    [say.heading, indented(reviews)],
    (isOfRefusedRun || drafted.some(isUnfinished) ? say.savedUnfinished : say.saved)(path),
  );
}
