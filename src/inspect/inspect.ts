// How each file would be read, with no conversion.

import { readRiskFile } from "../market/risk-file/read-risk-file.js";
import { isRiskFile, unzippedRiskFile } from "../market/risk-file/recognise.js";
import { loadSettings, type ReadingOptions } from "../market/terms-file/settings.js";
import { required } from "../shared/collections.js";
import type { Host } from "../shared/host.js";
import { bytesInput, type Input } from "../shared/inputs.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import { captureForm } from "../tables/containers/container.js";
import { openFile } from "../tables/containers/open-file.js";
import { allBytes, type Source, withSource } from "../tables/containers/source.js";
import { reportUnusedChoices } from "../tables/doubts/across-files.js";
import type { Profile } from "../tables/profile.js";
import type { Receipt } from "../tables/receipt.js";
import { type Loaded, load, type ReadSettings, receiptsOf } from "../tables/rows/context.js";
import { draftProfile } from "./drafts/draft-profile.js";
import { kindOfFile } from "./file-kind.js";
import type { FileKind, KindOptions } from "./kind.js";
import { FILE_KINDS } from "./kinds.js";

interface InspectOptions extends ReadingOptions, KindOptions {
  readonly files: readonly Input[];
  /** The kind of every file, where its columns do not tell. */
  readonly kind?: FileKind | undefined;
  readonly strict?: boolean | undefined;
}

interface Inspection {
  readonly receipts: readonly Receipt[];
  /** What was found, as a profile for the user to correct. */
  readonly profile: Profile;
}

const KIND_OF_CAPTURES = required(
  FILE_KINDS.find(({ takesCaptures }) => takesCaptures),
  "kind for a capture",
);

export function inspect(options: InspectOptions, host: Host): Promise<Outcome<Inspection>> {
  return outcomeOf(async (problems) => {
    const { settings } = (await loadSettings(options, host, problems)) ?? {};
    if (!settings) return undefined;
    const loaded: Loaded<unknown>[] = [];
    const readsOneOfSeveral = options.files.length > 1;
    for (const file of options.files) {
      const found = await problems.attempt(file.name, () =>
        inspectFile(file, options, { ...settings, readsOneOfSeveral }),
      );
      if (!found) continue;
      problems.include(found.problems);
      loaded.push(found);
    }
    reportUnusedChoices(loaded, settings.options, problems);
    if (options.strict && problems.errorCount === 0 && problems.warningCount > 0)
      problems.error("strict-warnings", { count: problems.warningCount });
    const receipts = receiptsOf(loaded);
    return { receipts, profile: draftProfile(receipts, problems.shown, settings.options.profile, options.member) };
  });
}

function inspectFile(file: Input, options: InspectOptions, settings: ReadSettings): Promise<Loaded<unknown>> {
  return withSource(file, settings.host, async (given) => {
    const source = await unzippedRiskFile(given);
    if (isRiskFile(source))
      return load(settings, (context) => context.problems.attempt(file.name, () => readRiskFile(source, context)));

    // A table is looked at once for its kind and once for its rows, and standard input can be read only once.
    const isCapture = captureForm(source.head) !== undefined;
    const table = isCapture ? restOf(source) : bytesInput(file.name, await allBytes(source));
    const kind = options.kind ?? (isCapture ? KIND_OF_CAPTURES : await kindOf(table, settings));
    return kind.read(table, options, settings);
  });
}

/** A capture is too large to hold, so it is passed on as the stream that is already open. */
const restOf = ({ name, chunks }: Source): Input => ({
  name,
  async *chunks() {
    yield* chunks;
  },
});

const kindOf = (table: Input, settings: ReadSettings): Promise<FileKind> =>
  withSource(table, settings.host, async (source) => kindOfFile(await openFile(source, settings.host), settings));
