import type { PlanOptions } from "../../conversion/inputs/read-inputs.js";
import type { Publisher } from "../../conversion/run.js";
import type { Wording } from "../../languages/english.js";
import type { Reply } from "./command.js";

/** Makes a run. `path` is that of `--save-profile`, and the code that drafts is loaded only if there is one. */
export async function savingProfile<Options extends PlanOptions & { out?: Publisher | undefined }, Json extends object>(
  path: string | undefined,
  options: Options,
  words: Wording,
  run: (options: Options) => Promise<Reply<Json>>,
): Promise<Reply<Json & { savedProfile?: string | null }>> {
  return path === undefined ? run(options) : (await import("./drafting-run.js")).draftingRun(path, options, words, run);
}
