// Opens a received file. A folder may also hold files that have nothing to compare, such as a covering letter. One is
// skipped only if it is an archive or another input of the run, or if it shows no contract and no amount.

import { utf8Text } from "../../shared/bytes.js";
import type { Input } from "../../shared/inputs.js";
import { Problems, Refusal } from "../../shared/problems/problem.js";
import { type Container, containerOf } from "../../tables/containers/container.js";
import { toUtf8 } from "../../tables/containers/encoding.js";
import { openFile } from "../../tables/containers/open-file.js";
import { allBytes, type Source, withSource } from "../../tables/containers/source.js";
import { isArchive } from "../../tables/containers/zipped-inputs.js";
import type { Detection } from "../../tables/layout/detection.js";
import { findTables } from "../../tables/layout/open-tables.js";
import { sheetFates } from "../../tables/layout/sheets.js";
import type { ReadContext, ReadSettings } from "../../tables/rows/context.js";
import type { SheetReceipt, WorkbookReceipt } from "../../tables/sheets.js";
import type { ReceivedOptions } from "./options.js";
import { RECEIVED_SCHEMA } from "./schema.js";

export interface OpenedFile {
  readonly name: string;
  readonly tables: readonly Detection[];
  readonly sha256: string;
}

interface SkippedFile {
  /** For a workbook: why none of its sheets was read. */
  readonly workbook: WorkbookReceipt | undefined;
}

const SKIPPED: SkippedFile = { workbook: undefined };
const NAMED_AS_TABLE = /\.(csv|tsv|xls[xb]?|ods)$/i;
const WORKBOOKS: readonly Container[] = ["zip", "xls", "markup"];
const TEXTS: readonly Container[] = ["text", "markup", "json", "risk-array"];

export const openReceived = async (
  source: Source,
  { namesAccount }: ReceivedOptions,
  context: ReadContext,
): Promise<OpenedFile> => ({
  name: source.name,
  tables: await findTables(source, RECEIVED_SCHEMA, context, namesAccount),
  sha256: source.sha256(),
});

/** For a file in a folder. It throws a refusal for one that can be neither read nor skipped. */
export async function openOrSkip(
  file: Input,
  options: ReceivedOptions,
  context: ReadContext,
): Promise<OpenedFile | SkippedFile> {
  if (!NAMED_AS_TABLE.test(file.name) && (await isArchive(file, context.host))) return SKIPPED;
  const opened = await tryToOpen(file, options, context);
  const refusal = opened instanceof Refusal ? opened : opened.tables[0]?.refusal;
  if (!refusal && !(opened instanceof Refusal)) return options.ownHashes.includes(opened.sha256) ? SKIPPED : opened;
  const code = refusal?.fault.code ?? "";
  if (code === "sheets-all-ignored") return SKIPPED;

  const { sha256, showsFigures, sheets } = await lookInto(file, options, context);
  if (options.ownHashes.includes(sha256)) return SKIPPED;
  if (isMeantAsTable(code, file.name, showsFigures)) {
    if (opened instanceof Refusal) throw opened;
    // It is not skipped, so that reading it refuses it and leaves a receipt of how far the reading got.
    return opened;
  }
  if (showsFigures) throw new Refusal("received-unreadable", {});
  return { workbook: sheets && { file: file.name, sha256, role: "received", sheets } };
}

async function tryToOpen(file: Input, options: ReceivedOptions, context: ReadContext): Promise<OpenedFile | Refusal> {
  try {
    return await withSource(file, context.host, (source) => openReceived(source, options, context));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Whether a file that was refused with `code` was surely meant to be compared, so that the user must hear why it was not. */
function isMeantAsTable(code: string, name: string, showsFigures: boolean): boolean {
  if (["column-twice", "column-missing", "sheet-ambiguous", "file-unreadable"].includes(code)) return true;
  if (code.startsWith("profile-") || code.startsWith("fix-")) return true;
  return code === "received-no-kind" ? showsFigures : NAMED_AS_TABLE.test(name);
}

/** As in `BAXU24`, `CRA Sep 24`, `BAU4` or `1,250.00`. */
const CONTRACT_OR_AMOUNT =
  /(?<![A-Z])(BAX|CRA)([FGHJKMNQUVXZ]\d|\d\d|\W{1,3}[A-Zé]{3,9}\W{0,2}\d\d|["\s]*[,;\t|])|\bBA[HMUZ]\d|(?<![\d.,:])\d+([ ,]\d{3})*[.,]\d\d(?![\d.:])/i;
/** Whole dollars have no decimals to show that they are money. They are known by a header, as `A1,125` under `Account,Amount`. */
const HEADED_AMOUNT =
  /^(?=.{0,200}[,;\t|])(?!.{0,200}\w\.\s).{0,200}(amount|montant|cash|settlement|règlement|ajust|adjust|d[eé]bit|cr[eé]dit).{0,200}\r?\n(.{0,200}[,;\t|])?[-"($ ]{0,4}\d+[")$ ]{0,4}(CR|DR)?([,;\t|]|\r?$)/im;

const hasFigures = (text: string): boolean => CONTRACT_OR_AMOUNT.test(text) || HEADED_AMOUNT.test(text);

/** What can be seen in a file that could not be read as a received table. */
interface Glimpse {
  readonly sha256: string;
  /** It shows a contract or an amount. */
  readonly showsFigures: boolean;
  /** For a workbook: the fate of each sheet. */
  readonly sheets?: readonly SheetReceipt[];
}

/** It is tried as a workbook, and then as text. */
async function lookInto(file: Input, { namesAccount }: ReceivedOptions, settings: ReadSettings): Promise<Glimpse> {
  const { host, options } = settings;
  const asWorkbook = async (source: Source): Promise<Glimpse | undefined> => {
    if (!WORKBOOKS.includes(containerOf(source.head))) return undefined;
    const { grids, text } = await (await openFile(source, host)).contents(options.encoding);
    const search = { file: file.name, schema: RECEIVED_SCHEMA, settings };
    const sheets = text ? [] : sheetFates(grids, [], search, namesAccount);
    const rows = grids.flatMap((grid, at) => (sheets[at]?.fate === "ignored" ? [] : [...grid.batches()].flat()));
    const showsFigures = hasFigures(rows.map(({ cells }) => cells.join(";")).join("\n"));
    return { sha256: source.sha256(), showsFigures, sheets };
  };
  const asText = async (source: Source): Promise<Glimpse | undefined> => {
    if (!TEXTS.includes(containerOf(source.head))) return undefined;
    const { utf8 } = await toUtf8(await allBytes(source), options.encoding);
    return { sha256: source.sha256(), showsFigures: hasFigures(utf8Text(utf8)) };
  };
  const glimpse = (await quietly(file, settings, asWorkbook)) ?? (await quietly(file, settings, asText));
  return glimpse ?? { sha256: "", showsFigures: false };
}

/** A PDF, an archive, or anything else that is neither text nor named as a table. We cannot tell what it holds. */
export const isOpaque = async (file: Input, settings: ReadSettings): Promise<boolean> =>
  !NAMED_AS_TABLE.test(file.name) &&
  !!(await quietly(file, settings, async ({ head }) => !TEXTS.includes(containerOf(head))));

/** Undefined, with no problem reported, if the file is refused. */
const quietly = <T>(file: Input, { host }: ReadSettings, use: (source: Source) => Promise<T>): Promise<T | undefined> =>
  new Problems().attempt(file.name, () => withSource(file, host, use));
