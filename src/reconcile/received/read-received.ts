// The files and folders given to --received, to entries. `received-table.ts` reads each table that is found here.

import { namesContract } from "../../market/columns/contract-columns.js";
import { groupBy } from "../../shared/collections.js";
import { nameInFolder } from "../../shared/folder/download-names.js";
import { baseName, type Input, type InputFolder, isFolder } from "../../shared/inputs.js";
import { isLitter } from "../../shared/litter.js";
import { Refusal } from "../../shared/problems/problem.js";
import { withSource } from "../../tables/containers/source.js";
import { folderOrFile } from "../../tables/containers/zipped-inputs.js";
import type { Detection } from "../../tables/layout/detection.js";
import { cellsOf } from "../../tables/layout/open-tables.js";
import { fieldsLacking } from "../../tables/layout/refusals.js";
import { type Loaded, load, type ReadContext, type ReadSettings } from "../../tables/rows/context.js";
import { isMessageGrid } from "../../tables/schema/messages.js";
import type { WorkbookReceipt } from "../../tables/sheets.js";
import { amendOtherFiles, checkChains, isAmended, loneAmendments } from "../amendments/chain.js";
import type { HistoryFolder } from "../amendments/history.js";
import type { Kind, Received } from "../entries.js";
import { TradeIds } from "./2-row-to-state/trade-ids.js";
import { AcrossFiles } from "./3-across-rows/across-files.js";
import { historyFolder } from "./history-folder.js";
import { isOpaque, type OpenedFile, openOrSkip, openReceived } from "./open-received.js";
import type { ReceivedOptions } from "./options.js";
import {
  AMENDED_MARKS,
  CORRECTIONS,
  DRY_RUN_NOTICE,
  isNotComparable,
  MANIFEST,
  NOT_AMENDED,
  type OwnFolder,
  ownFolder,
} from "./own-folder.js";
import { type ReceivedTable, readTable } from "./received-table.js";
import { kindsOf } from "./schema.js";

export function readReceived(
  given: readonly (Input | InputFolder)[],
  options: ReceivedOptions,
  settings: ReadSettings,
): Promise<Loaded<Received>> {
  return load(settings, async (context) => {
    const files = new ReceivedFiles(options, context);
    for (const input of given) await context.problems.attempt(input.name, () => files.readGiven(input));
    return files.finish(given.length);
  });
}

class ReceivedFiles {
  readonly #acrossFiles = new AcrossFiles();
  /** A message may cancel a trade of any file, so files of messages are read once they are all open. */
  readonly #ofMessages = new Map<string, readonly Detection[]>();
  readonly #tables: { readonly file: string; readonly table: ReceivedTable }[] = [];
  // The fields below become those of `Received`, which describes them.
  #fromFolder = false;
  readonly #skipped: string[] = [];
  readonly #unseen: string[] = [];
  readonly #unproven: string[] = [];
  readonly #skippedWorkbooks: WorkbookReceipt[] = [];
  readonly #ownCorrections = new Set<string>();
  readonly #outOfDate = new Map<string, Kind>();
  /** The runs and the amendments among the folders. */
  readonly #history: HistoryFolder[] = [];
  /** A run's positions and prices wait for the last input, which may be an amendment of that run. */
  readonly #waiting: {
    readonly run: HistoryFolder;
    readonly file: string;
    readonly kind: Kind;
    read(): Promise<unknown>;
  }[] = [];
  /** An amendment's marks wait too, since a register and a cash statement hold no marks for them to correct. */
  readonly #amendedMarks: { readonly file: string; read(): Promise<unknown> }[] = [];
  /** What the files hold for an amendment to correct. */
  readonly #toAmend = { marks: false, cashByPosition: false };

  constructor(
    private readonly options: ReceivedOptions,
    private readonly context: ReadContext,
  ) {}

  /** A folder, an archive that stands for one, or a file. A file that the user names is read or refused, and never skipped. */
  async readGiven(input: Input | InputFolder): Promise<void> {
    const { options, context } = this;
    if (isFolder(input)) return this.#readFolder(input);
    if (isNotComparable(nameInFolder(input.name))) throw new Refusal("received-not-comparable", {});
    if (input.isBeside?.(DRY_RUN_NOTICE)) context.problems.note("received-dry-run", {}, { file: input.name });
    await withSource(input, context.host, async (source) => {
      const found = await folderOrFile(source);
      if ("entries" in found) await this.#readFolder(found);
      else await this.#readFile(await openReceived(found, options, context), !!input.isBeside?.(MANIFEST));
    });
  }

  /** Once every input has been read. */
  async finish(inputCount: number): Promise<Received> {
    await this.#takeAmendments();
    for (const [name, tables] of this.#ofMessages)
      await this.context.problems.attempt(name, () => this.#readTables(name, tables, false));
    await this.#takeAmendedMarks(inputCount);
    const byName = groupBy(this.context.inputs, ({ name }) => name);
    const negativeSales = this.#acrossFiles.filesWithNegativeSales();
    const kinds = new Set<Kind>();
    for (const { file, table } of this.#tables) {
      const ofTable = await this.context.problems.attempt(file, async () => table.finish(negativeSales));
      for (const kind of ofTable ?? []) kinds.add(kind);
    }
    const lacksCashToAmend = !this.#toAmend.cashByPosition && amendOtherFiles(this.#history, inputCount);
    return {
      kinds,
      fromFolder: this.#fromFolder,
      skipped: this.#skipped,
      unseen: this.#unseen,
      unproven: this.#unproven,
      outOfDate: this.#outOfDate,
      loneAmendments: loneAmendments(this.#history, inputCount),
      amendmentsWithoutCash: lacksCashToAmend ? this.#history.map(({ file }) => file) : [],
      skippedWorkbooks: this.#skippedWorkbooks,
      ownCorrections: [...this.#ownCorrections],
      withFigures: this.#acrossFiles.withFigures,
      negativeSales,
      namedTwice: new Set([...byName].flatMap(([name, inputs]) => (inputs.length > 1 ? name : []))),
    };
  }

  async #takeAmendments(): Promise<void> {
    const { problems } = this.context;
    await checkChains(this.#history, problems);
    for (const { run, file, kind, read } of this.#waiting) {
      if (isAmended(run, this.#history)) {
        problems.note("received-out-of-date", {}, { file });
        this.#skipped.push(file);
        this.#outOfDate.set(file, kind);
      } else await read();
    }
  }

  async #takeAmendedMarks(inputCount: number): Promise<void> {
    const correctNothing = !this.#toAmend.marks && amendOtherFiles(this.#history, inputCount);
    for (const { file, read } of this.#amendedMarks) {
      if (correctNothing) this.context.problems.note("amendment-marks-alone", {}, { file });
      else await read();
    }
  }

  async #readFolder(folder: InputFolder): Promise<void> {
    const { problems, host } = this.context;
    const own = await ownFolder(folder, host);
    const inHistory = historyFolder(folder, own, host);
    if (inHistory) this.#history.push(inHistory);
    const holds = { corrections: false, otherTables: false };
    for (const entry of folder.entries()) {
      if (baseName(entry.name) === DRY_RUN_NOTICE) problems.note("received-dry-run", {}, { file: folder.name });
      const read = () =>
        problems.attempt(entry.name, async () => {
          const toRead = await this.#openInFolder(entry, own);
          if (!toRead) return;
          const isOfCorrections = "entries" in toRead || toRead.tables.every(({ layout }) => layout.columns.entry);
          holds[isOfCorrections ? "corrections" : "otherTables"] = true;
          await ("entries" in toRead ? this.#readFolder(toRead) : this.#readFile(toRead, own.hasManifest));
        });
      const kind = NOT_AMENDED.get(baseName(entry.name));
      if (kind && inHistory?.kind === "run") this.#waiting.push({ run: inHistory, file: entry.name, kind, read });
      else if (inHistory?.kind === "amendment" && baseName(entry.name) === AMENDED_MARKS)
        this.#amendedMarks.push({ file: entry.name, read });
      else await read();
    }
    // A folder is taken to hold all that was sent, unless it holds only corrections.
    this.#fromFolder ||= holds.otherTables || !holds.corrections;
  }

  /** Undefined for what is skipped. The only subfolder that is read is the corrections of one of our reconciliations. */
  async #openInFolder(entry: Input | InputFolder, own: OwnFolder): Promise<OpenedFile | InputFolder | undefined> {
    const name = baseName(entry.name);
    const origin = await own.originOf(entry);
    if (origin === "ours" && isFolder(entry) && name === CORRECTIONS) return entry;
    const mayHaveBeenSent = origin === "other" && !name.startsWith(".") && !isLitter(name);
    if (mayHaveBeenSent && !isFolder(entry)) {
      const found = await openOrSkip(entry, this.options, this.context);
      if ("tables" in found) return found;
      if (found.workbook) this.#skippedWorkbooks.push(found.workbook);
    }
    this.#skipped.push(entry.name);
    if (origin === "unproven") this.#unproven.push(entry.name);
    if (mayHaveBeenSent && (isFolder(entry) || (await isOpaque(entry, this.context)))) this.#unseen.push(entry.name);
    return undefined;
  }

  async #readFile({ name, tables, sha256 }: OpenedFile, isBesideManifest: boolean): Promise<void> {
    this.context.inputs.push({ role: "received", name, sha256 });
    if (!tables.some(({ frame }) => isMessageGrid(frame.grid))) await this.#readTables(name, tables, isBesideManifest);
    else if (!this.#ofMessages.has(name)) this.#ofMessages.set(name, tables);
  }

  /** `tables` has the first table of each sheet. Reading a table shows whether another follows it. */
  async #readTables(name: string, tables: readonly Detection[], isBesideManifest: boolean): Promise<void> {
    const tradeIds = new TradeIds();
    for (const first of tables) {
      let found: Detection | undefined = first;
      while (found) {
        const { nextTable }: ReceivedTable = await this.#readTable(name, found, tradeIds, isBesideManifest);
        found = nextTable && found.following(nextTable);
      }
    }
    tradeIds.fillIn();
  }

  async #readTable(
    file: string,
    found: Detection,
    tradeIds: TradeIds,
    isBesideManifest: boolean,
  ): Promise<ReceivedTable> {
    const cells = cellsOf(found, this.context);
    if (!cells.has("member") && this.options.member === null && !kindsOf(cells.has).includes("price")) {
      if (isMessageGrid(found.frame.grid))
        throw new Refusal("fix-no-owner", { fields: ["member"], isWholeMarket: false });
      throw new Refusal("column-missing", fieldsLacking(["member"], found), { line: found.frame.header.line });
    }
    const kinds = kindsOf(cells.has);
    this.#toAmend.marks ||= kinds.includes("mark-to-market");
    this.#toAmend.cashByPosition ||=
      kinds.includes("cash-adjustment") && namesContract(cells.has) && !cells.has("entry");
    const table = await readTable(cells, this.options, this.#acrossFiles, tradeIds);
    this.#tables.push({ file, table });
    // An operator's amendment has the same columns as our corrections. Only the amendment has a manifest beside its CSV
    // files.
    const isAmendment = isBesideManifest && found.layout.sheet === undefined;
    if (cells.has("entry") && table.rows > 0 && !isAmendment) this.#ownCorrections.add(file);
    return table;
  }
}
