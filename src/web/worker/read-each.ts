// Each file, read by itself under what is stated of it. This is what the user is shown, and is asked to confirm.

import { readBook, readCleared } from "../../conversion/inputs/book/read-book.js";
import { readClearingAccounts } from "../../conversion/inputs/clearing-accounts.js";
import type { FileAsRead } from "../../inspect/drafts/entries.js";
import { named } from "../../inspect/drafts/join-entries.js";
import { UNNAMED_MEMBER } from "../../market/positions.js";
import { readPrices } from "../../market/prices/read-prices.js";
import { expectsNoTrades } from "../../reconcile/entries.js";
import { readReceived } from "../../reconcile/received/read-received.js";
import type { IsoDate } from "../../shared/dates.js";
import { baseName, type Input, type InputFolder, isFolder } from "../../shared/inputs.js";
import { Problems } from "../../shared/problems/problem.js";
import { withSource } from "../../tables/containers/source.js";
import { folderOrFile } from "../../tables/containers/zipped-inputs.js";
import { reportUnusedChoices } from "../../tables/doubts/across-files.js";
import { isSheetListOnly } from "../../tables/profile.js";
import { acceptWarnings, type Loaded, type ReadSettings, receiptsOf } from "../../tables/rows/context.js";
import { fileKey, type Job, TABLE_BOXES, type TableBox } from "../protocol.js";
import { FileFigures } from "./figures.js";
import type { RunOptions } from "./options.js";
import { openShape } from "./shapes.js";
import { type WatchedTable, Watcher } from "./watcher.js";

interface Given {
  readonly box: TableBox;
  readonly input: Input;
  /** It is in a received folder, which may hold files that are never read. */
  readonly isInFolder: boolean;
}

export interface FileRead extends Given, Omit<FileAsRead, keyof Given> {
  readonly tables: readonly WatchedTable[];
  readonly problems: Problems;
  readonly figures: FileFigures;
}

export async function readEach(job: Job, options: RunOptions, settings: ReadSettings): Promise<FileRead[]> {
  const files: FileRead[] = [];
  const all: Loaded<unknown>[] = [];
  const allGiven = await givenFiles(options, settings);
  const readsOneOfSeveral = allGiven.filter(({ box }) => box === "received").length > 1;
  for (const given of allGiven) {
    const stated = await statedOf(given, job, settings);
    const sheetLists = settings.options.profile?.files.filter(isSheetListOnly) ?? [];
    const profile = stated
      ? { files: [...named(stated, given.box, baseName(given.input.name)), ...sheetLists] }
      : settings.options.profile;
    const [{ tables, watch }, figures] = [new Watcher(), new FileFigures()];
    const own = { ...settings, readsOneOfSeveral, options: { ...settings.options, profile, watch } };
    const ownHashes = all.flatMap(({ inputs }) =>
      inputs.flatMap(({ role, sha256 }) => (role === "received" ? [] : sha256)),
    );
    const loaded = await read(
      given,
      { ...options, ownHashes, priceDate: options.priceDate ?? settings.terms.conversionDate },
      own,
      figures,
    );
    const { problems } = loaded;
    acceptWarnings(problems, profile, () => loaded.receipts);
    const applied = tables.map(({ entry }) => entry);
    const receipts = receiptsOf([loaded]);
    all.push(loaded);
    if (!given.isInFolder || receipts.length + problems.errorCount > 0)
      files.push({ ...given, stated, tables, applied, receipts, problems, figures });
  }
  const acrossFiles = new Problems();
  reportUnusedChoices(all, { columns: [], sheets: [] }, acrossFiles);
  for (const problem of acrossFiles.shown)
    files.find(({ input }) => input.name === problem.file)?.problems.add(problem);
  return files;
}

/** A layout belongs to a shape of file, so another file of the same name takes it only if it has that shape. */
async function statedOf(given: Given, { layouts, givenAgain }: Job, settings: ReadSettings) {
  const key = fileKey(given.box, given.input.name);
  const stated = layouts[key];
  return stated && givenAgain.includes(key) && !(await (await openShape(given, settings)).fits(stated))
    ? undefined
    : stated;
}

async function givenFiles(options: RunOptions, { host }: ReadSettings): Promise<Given[]> {
  const found: Given[] = [];
  for (const box of TABLE_BOXES) {
    for (const input of [options[box] ?? []].flat()) {
      const folder = isFolder(input) ? input : box === "received" ? await unzipped(input) : undefined;
      for (const inner of folder?.entries() ?? [input])
        if (!isFolder(inner)) found.push({ box, input: inner, isInFolder: !!folder });
    }
  }
  return found;

  function unzipped(input: Input): Promise<InputFolder | undefined> {
    return new Problems().attempt(input.name, () =>
      withSource(input, host, async (source) => {
        const opened = await folderOrFile(source);
        return "entries" in opened ? opened : undefined;
      }),
    );
  }
}

async function read(
  { box, input, isInFolder }: Given,
  options: RunOptions & { priceDate: IsoDate; ownHashes: readonly string[] },
  settings: ReadSettings,
  figures: FileFigures,
): Promise<Loaded<unknown>> {
  const { member = null, netting = null, allowUnknown = false, priceDate, ownHashes, kinds } = options;
  const ofBook = { member, netting, allowUnknown, priceDate, requiredDate: null };
  switch (box) {
    case "positions": {
      const loaded = await readBook([input], ofBook, settings);
      figures.addBook(loaded.value);
      return loaded;
    }
    case "cleared": {
      const loaded = await readCleared([input], ofBook, member ?? UNNAMED_MEMBER, settings);
      figures.addBook(loaded.value.book);
      return loaded;
    }
    case "prices": {
      const loaded = await readPrices([input], { priceDate, isLive: false, takesAnyDay: true }, settings);
      if (loaded.value) figures.addPrices(loaded.value);
      return loaded;
    }
    case "accounts":
      return readClearingAccounts(input, settings);
    case "received":
      return readReceived(
        [isInFolder ? { name: "", entries: () => [input] } : input],
        {
          member: member ?? UNNAMED_MEMBER,
          onlyMember: member,
          sign: options.receivedSign ?? "debit",
          readsFees: !!kinds?.includes("fee"),
          ownHashes,
          isAccount: () => false,
          take: (entry) => figures.addEntry(entry),
        },
        { ...settings, expectsNoTrades: expectsNoTrades(kinds) },
      );
  }
}
