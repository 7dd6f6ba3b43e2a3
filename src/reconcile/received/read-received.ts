// The files and folders given to --received, to entries.

import { kindsOf, SCHEMAS } from "../../market/columns/schemas.js";
import { utf8Text } from "../../shared/bytes.js";
import { nameInFolder } from "../../shared/folder/download-names.js";
import { baseName, type Input, type InputFolder, isFolder } from "../../shared/inputs.js";
import { isLitter } from "../../shared/litter.js";
import { Problems, Refusal } from "../../shared/problems/problem.js";
import { type Container, containerOf } from "../../tables/containers/container.js";
import { toUtf8 } from "../../tables/containers/encoding.js";
import { openFile } from "../../tables/containers/open-file.js";
import { allBytes, type Source, withSource } from "../../tables/containers/source.js";
import { folderOrFile, isArchive } from "../../tables/containers/zipped-inputs.js";
import type { Detection } from "../../tables/layout/detection.js";
import { cellsOf, findTables } from "../../tables/layout/open-tables.js";
import { sheetFates } from "../../tables/layout/sheets.js";
import { type Loaded, load, type ReadContext, type ReadSettings } from "../../tables/rows/context.js";
import type { SheetReceipt, WorkbookReceipt } from "../../tables/sheets.js";
import type { Kind, Received } from "../entries.js";
import { TradeIds } from "./2-row-to-state/trade-ids.js";
import { AcrossFiles, type ReceivedOptions } from "./3-across-rows/across-files.js";
import { CORRECTIONS, DRY_RUN_NOTICE, isNotComparable, MANIFEST, ownFolder } from "./own-folder.js";
import { readEntries, type TableRead } from "./received-table.js";

const TABLE_NAME = /\.(csv|tsv|xls[xb]?|ods)$/i;
const CONTRACT_OR_AMOUNT =
  /(?<![A-Z])(BAX|CRA)([FGHJKMNQUVXZ]\d|\d\d|\W{1,3}[A-Zé]{3,9}\W{0,2}\d\d|["\s]*[,;\t|])|\bBA[HMUZ]\d|(?<![\d.,:])\d+([ ,]\d{3})*[.,]\d\d(?![\d.:])/i;
/** A short line of headers, one of them for money, over a line with a figure: whole dollars have no decimals to show them. */
const HEADED_AMOUNT =
  /^(?=.{0,200}[,;\t|])(?!.{0,200}\w\.\s).{0,200}(amount|montant|cash|settlement|règlement|ajust|adjust|d[eé]bit|cr[eé]dit).{0,200}\r?\n(.{0,200}[,;\t|])?[-"($ ]{0,4}\d+[")$ ]{0,4}(CR|DR)?([,;\t|]|\r?$)/im;

interface Reading {
  fromFolder: boolean;
  readonly skipped: string[];
  readonly unseen: string[];
  readonly unproven: string[];
  readonly skippedWorkbooks: WorkbookReceipt[];
  readonly ownCorrections: string[];
  readonly across: AcrossFiles;
  readonly tables: { readonly file: string; readonly read: TableRead }[];
  readonly options: ReceivedOptions;
}

export function readReceived(
  given: readonly (Input | InputFolder)[],
  options: ReceivedOptions,
  settings: ReadSettings,
): Promise<Loaded<Received>> {
  return load(settings, async (context) => {
    const reading: Reading = {
      fromFolder: false,
      skipped: [],
      unseen: [],
      unproven: [],
      skippedWorkbooks: [],
      ownCorrections: [],
      across: new AcrossFiles(),
      tables: [],
      options,
    };
    for (const input of given) {
      await context.problems.attempt(input.name, async () => {
        if (isFolder(input)) return readFolder(input, reading, context);
        if (isNotComparable(nameInFolder(input.name))) throw new Refusal("received-not-comparable", {});
        if (input.isBeside?.(DRY_RUN_NOTICE)) context.problems.note("received-dry-run", {}, { file: input.name });
        await withSource(input, context.host, async (source) => {
          const found = await folderOrFile(source);
          if ("entries" in found) await readFolder(found, reading, context);
          else
            await readFile(await openSource(found, options, context), !!input.isBeside?.(MANIFEST), reading, context);
        });
      });
    }
    const { fromFolder, skipped, unseen, unproven, skippedWorkbooks, ownCorrections, across, tables } = reading;
    const kinds = new Set<Kind>();
    for (const { file, read } of tables)
      for (const kind of (await context.problems.attempt(file, async () => read.settle())) ?? []) kinds.add(kind);
    return {
      kinds,
      fromFolder,
      skipped,
      unseen,
      unproven,
      skippedWorkbooks,
      ownCorrections,
      withFigures: across.withFigures,
      negativeSales: across.negativeSales,
    };
  });
}

async function readFolder(folder: InputFolder, reading: Reading, context: ReadContext): Promise<void> {
  const isOfCorrections: boolean[] = [];
  const { hasManifest, originOf } = await ownFolder(folder, context.host);
  for (const file of folder.entries()) {
    const name = baseName(file.name);
    if (name === DRY_RUN_NOTICE) context.problems.note("received-dry-run", {}, { file: folder.name });
    await context.problems.attempt(file.name, async () => {
      const origin = await originOf(file);
      // A reconciliation that is given back stands for its corrections.
      if (origin === "ours" && isFolder(file) && name === CORRECTIONS) {
        isOfCorrections.push(true);
        return readFolder(file, reading, context);
      }
      const isPassedOver = origin !== "other" || name.startsWith(".") || isLitter(name);
      const opened = isPassedOver || isFolder(file) ? undefined : await openIfComparable(file, reading, context);
      if (opened) {
        isOfCorrections.push(opened.tables.every(({ layout }) => layout.columns.entry));
        return readFile(opened, hasManifest, reading, context);
      }
      reading.skipped.push(file.name);
      if (origin === "unproven") reading.unproven.push(file.name);
      if (!isPassedOver && (isFolder(file) || (await isOpaque(file, context)))) reading.unseen.push(file.name);
    });
  }
  // A folder is taken to hold all that was sent, unless it is one of corrections.
  reading.fromFolder ||= isOfCorrections.length === 0 || isOfCorrections.includes(false);
}

/** A file is skipped only if it is an archive or one of the run's other inputs, or shows no contract and no amount. */
async function openIfComparable(
  file: Input,
  { options, skippedWorkbooks }: Reading,
  context: ReadContext,
): Promise<Opened | undefined> {
  const { ownHashes } = options;
  if (!TABLE_NAME.test(file.name) && (await isArchive(file, context.host))) return undefined;
  let opened: Opened | undefined;
  let refusal: Refusal | undefined;
  try {
    opened = await withSource(file, context.host, (source) => openSource(source, options, context));
    refusal = opened.tables[0]?.refusal;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusal = error;
  }
  if (opened && !refusal) return ownHashes.includes(opened.sha256) ? undefined : opened;
  const code = refusal?.fault.code ?? "";
  if (code === "sheets-all-ignored") return undefined;
  const { sha256, holdsFigures, sheets } = await lookInto(file, options, context);
  const isMeantToBeRead =
    ["column-twice", "column-missing", "sheet-ambiguous", "file-unreadable"].includes(code) ||
    code.startsWith("profile-") ||
    (code === "received-no-kind" ? holdsFigures : TABLE_NAME.test(file.name));
  if (ownHashes.includes(sha256)) return undefined;
  // A table that is refused is given back, so that its receipt shows how far it got.
  if (isMeantToBeRead && opened) return opened;
  if (isMeantToBeRead) throw refusal;
  if (holdsFigures) throw new Refusal("received-unreadable", {});
  if (sheets) skippedWorkbooks.push({ file: file.name, sha256, role: "received", sheets });
  return undefined;
}

interface Look {
  readonly sha256: string;
  /** It shows a contract or an amount. */
  readonly holdsFigures: boolean;
  /** For a workbook: the fate of each sheet, should none be read. */
  readonly sheets?: readonly SheetReceipt[];
}

/** Into a file that is no table of ours, as far as it can be seen into. */
async function lookInto(file: Input, { namesAccount }: ReceivedOptions, settings: ReadSettings): Promise<Look> {
  const { host, options } = settings;
  const look = (containers: readonly Container[], see: (source: Source) => Promise<Omit<Look, "sha256">>) =>
    new Problems().attempt(file.name, () =>
      withSource(file, host, async (source) =>
        containers.includes(containerOf(source.head)) ? { ...(await see(source)), sha256: source.sha256() } : undefined,
      ),
    );
  const figuresIn = (text: string) => ({ holdsFigures: CONTRACT_OR_AMOUNT.test(text) || HEADED_AMOUNT.test(text) });
  const asCells = async (source: Source) => {
    const { grids, text } = await (await openFile(source, host)).contents(options.encoding);
    const search = { file: file.name, schema: SCHEMAS.received, settings };
    const sheets = text ? [] : sheetFates(grids, [], search, namesAccount);
    const rows = grids.flatMap((grid, at) => (sheets[at]?.fate === "ignored" ? [] : [...grid.batches()].flat()));
    return { ...figuresIn(rows.map(({ cells }) => cells.join(";")).join("\n")), sheets };
  };
  const asText = async (source: Source) =>
    figuresIn(utf8Text((await toUtf8(await allBytes(source), options.encoding)).utf8));
  return (
    (await look(["zip", "xls", "markup"], asCells)) ??
    (await look(["text", "markup", "json", "risk-array"], asText)) ?? { sha256: "", holdsFigures: false }
  );
}

/** A PDF, an archive, or anything else that is neither text nor named as a table. */
const isOpaque = async (file: Input, { host }: ReadContext): Promise<boolean> =>
  !TABLE_NAME.test(file.name) &&
  !!(await new Problems().attempt(file.name, () =>
    withSource(file, host, async ({ head }) => !["text", "markup", "json", "risk-array"].includes(containerOf(head))),
  ));

interface Opened {
  readonly name: string;
  readonly tables: readonly Detection[];
  readonly sha256: string;
}

const openSource = async (
  source: Source,
  { namesAccount }: ReceivedOptions,
  context: ReadContext,
): Promise<Opened> => ({
  name: source.name,
  tables: await findTables(source, SCHEMAS.received, context, namesAccount),
  sha256: source.sha256(),
});

/** An amendment has the columns of corrections too. It is told from them by being CSV with a manifest beside it. */
async function readFile(
  { name, tables, sha256 }: Opened,
  hasManifest: boolean,
  reading: Reading,
  context: ReadContext,
): Promise<void> {
  context.inputs.push({ role: "received", name, sha256 });
  const tradeIds = new TradeIds();
  for (const first of tables) {
    for (let table: Detection | undefined = first; table; ) {
      const cells = cellsOf(table, context);
      const { line, cells: headers } = table.frame.header;
      if (!cells.has("member") && reading.options.member === null && !kindsOf(cells.has).includes("price"))
        throw new Refusal("column-missing", { proposals: [{ field: "member", headers: [] }], headers }, { line });
      const read: TableRead = await readEntries(cells, reading.options, reading.across, tradeIds);
      reading.tables.push({ file: name, read });
      const isAmendment = hasManifest && table.layout.sheet === undefined;
      if (cells.has("entry") && read.rows > 0 && !isAmendment && !reading.ownCorrections.includes(name))
        reading.ownCorrections.push(name);
      table = read.nextTable === undefined ? undefined : table.following(read.nextTable);
    }
  }
  tradeIds.fillIn();
}
