// How each file would be read, with no conversion.

import { readBook, readCleared } from "../conversion/inputs/book/read-book.js";
import { clearedSchema } from "../conversion/inputs/book/schema.js";
import { readClearingAccounts } from "../conversion/inputs/clearing-accounts.js";
import { readOpenInterest } from "../conversion/inputs/open-interest.js";
import { draftProfile } from "../market/columns/draft-profile.js";
import type { Netting } from "../market/positions.js";
import { readPrices } from "../market/prices/read-prices.js";
import { readRiskFile } from "../market/risk-file/read-risk-file.js";
import { isRiskFile, unzippedRiskFile } from "../market/risk-file/recognise.js";
import { loadSettings, type ReadingOptions } from "../market/terms-file/settings.js";
import type { ReceivedSign } from "../reconcile/received/options.js";
import { readReceived } from "../reconcile/received/read-received.js";
import { readAnnouncements } from "../rulebook/contract/announcements.js";
import { USUAL_CLOSE } from "../rulebook/daily/procedures/tape.js";
import { readTape } from "../rulebook/daily/tape/read-tape.js";
import { readFixings } from "../rulebook/final/fixings.js";
import { readSwapTable, type SwapTable } from "../rulebook/swaps/read-swap-tables.js";
import type { IsoDate } from "../shared/dates.js";
import type { Host } from "../shared/host.js";
import { bytesInput, type Input } from "../shared/inputs.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import { Problems } from "../shared/problems/problem.js";
import { captureForm } from "../tables/containers/container.js";
import { openFile } from "../tables/containers/open-file.js";
import { allBytes, type Source, withSource } from "../tables/containers/source.js";
import { reportUnusedChoices } from "../tables/doubts/across-files.js";
import { detect } from "../tables/layout/detect.js";
import type { Profile } from "../tables/profile.js";
import type { Receipt } from "../tables/receipt.js";
import { type Loaded, load, type ReadSettings, receiptsOf } from "../tables/rows/context.js";
import type { Schema } from "../tables/schema/schema.js";
import { type FileKind, kindOfFile } from "./file-kind.js";
import { SCHEMAS } from "./kinds.js";

interface InspectOptions extends ReadingOptions {
  readonly files: readonly Input[];
  /** The kind of every file, where its columns do not tell. */
  readonly kind?: FileKind | SwapTable | undefined;
  readonly member?: string | undefined;
  readonly netting?: Netting | undefined;
  readonly allowUnknown?: boolean | undefined;
  readonly priceDate?: IsoDate | undefined;
  readonly receivedSign?: ReceivedSign | undefined;
  readonly strict?: boolean | undefined;
}

interface Inspection {
  readonly receipts: readonly Receipt[];
  /** What was found, as a profile for the user to correct. */
  readonly profile: Profile;
}

export function inspect(options: InspectOptions, host: Host): Promise<Outcome<Inspection>> {
  return outcomeOf(async (problems) => {
    const { settings } = (await loadSettings(options, host, problems)) ?? {};
    if (!settings) return undefined;
    const loaded: Loaded<unknown>[] = [];
    for (const file of options.files) {
      const found = await problems.attempt(file.name, () => inspectFile(file, options, settings));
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
  const { member = null, netting = null, allowUnknown = false, priceDate = settings.terms.conversionDate } = options;
  return withSource(file, settings.host, async (given) => {
    const source = await unzippedRiskFile(given);
    if (isRiskFile(source))
      return load(settings, (context) => context.problems.attempt(file.name, () => readRiskFile(source, context)));

    // A table is looked at once for its kind and once for its rows, and standard input can be read only once.
    const isCapture = captureForm(source.head) !== undefined;
    const table = isCapture ? restOf(source) : bytesInput(file.name, await allBytes(source));
    const kind = options.kind ?? (isCapture ? "tape" : await kindOf(table, settings));
    switch (kind) {
      case "tape":
        return readTape([table], { date: options.priceDate, close: USUAL_CLOSE }, settings);
      case "positions": {
        const ofBook = { member, netting, allowUnknown, priceDate, requiredDate: null };
        return (await isCleared(table, settings))
          ? readCleared([table], ofBook, member ?? "?", settings)
          : readBook([table], ofBook, settings);
      }
      case "prices":
        return readPrices(
          [table],
          { priceDate, isLive: false, takesAnyDay: options.priceDate === undefined },
          settings,
        );
      case "fixings":
        return readFixings(table, {}, settings);
      case "cdor-fixings":
      case "history":
      case "curve":
        return readSwapTable(kind, table, {}, settings);
      case "announcements":
        return readAnnouncements(table, settings);
      case "accounts":
        return readClearingAccounts(table, settings);
      case "open-interest":
        return readOpenInterest(table, priceDate, settings);
      case "received":
        return readReceived(
          [table],
          {
            member: member ?? "?",
            onlyMember: member,
            sign: options.receivedSign ?? "debit",
            readsFees: true,
            ownHashes: [],
            isAccount: () => false,
            take() {},
          },
          settings,
        );
    }
  });
}

/** A capture is too large to hold, so it is passed on as the stream that is already open. */
const restOf = ({ name, chunks }: Source): Input => ({
  name,
  async *chunks() {
    yield* chunks;
  },
});

/** Only a profile tells the clearing house's positions from a book: it has an entry for the file as those, and none as a book. */
async function isCleared(table: Input, settings: ReadSettings): Promise<boolean> {
  if (!settings.options.profile?.files.some((entry) => entry.for === "cleared")) return false;
  return withSource(table, settings.host, async (source) => {
    const file = await openFile(source, settings.host);
    const hasEntry = async (schema: Schema): Promise<boolean> =>
      !!(await new Problems().attempt(file.name, () => detect(file, schema, settings)))?.[0].entry;
    return (await hasEntry(clearedSchema(true))) && !(await hasEntry(SCHEMAS.positions));
  });
}

const kindOf = (table: Input, settings: ReadSettings): Promise<FileKind> =>
  withSource(table, settings.host, async (source) =>
    kindOfFile(await openFile(source, settings.host), SCHEMAS, settings),
  );
