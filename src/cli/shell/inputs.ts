// Turns arguments into what each feature takes. A path becomes an `Input`: a name, and bytes to read.

import type { PlanOptions } from "../../conversion/inputs/read-inputs.js";
import type { Publisher } from "../../conversion/run.js";
import { publisherTo } from "../../folders/publish/publish.js";
import type { ReadingOptions } from "../../market/terms-file/settings.js";
import { fileInput, STANDARD_INPUT } from "../../node/inputs.js";
import { readPublicKey, readSigner } from "../../node/keys.js";
import { folderOutput } from "../../node/output.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { PublicKey, Signer } from "../../shared/signatures.js";
import type { Arguments, OptionName } from "./options.js";

/** The options that apply wherever tables are read. */
export const READING_OPTIONS: readonly OptionName[] = [
  "profile",
  "where",
  "account",
  "column",
  "sheet",
  "encoding",
  "decimal-mark",
  "terms",
];

/** The same, for tables that have no accounts. */
export const TABLE_OPTIONS = READING_OPTIONS.filter((option) => option !== "account");

/** The options that apply wherever positions are converted. */
export const BOOK_OPTIONS: readonly OptionName[] = ["fee", "netting", "allow-unknown", "strict", ...READING_OPTIONS];

export const optionalInput = (path: string | undefined): Input | undefined =>
  path === undefined ? undefined : fileInput(path);

export const termsInput = ({ terms }: Arguments): Input | undefined => optionalInput(terms);

export const publisherOf = ({ out }: Arguments, host: Host): Publisher | undefined =>
  out === undefined ? undefined : publisherTo(folderOutput(out), host);

export const publicKeyOf = async (path: string | undefined): Promise<PublicKey | undefined> =>
  path === undefined ? undefined : readPublicKey(fileInput(path));

export async function signerOf({ sign, out }: Arguments): Promise<Signer | undefined> {
  if (sign === undefined) return undefined;
  if (out === undefined) throw new Refusal("option-missing", { option: "out" });
  return readSigner(fileInput(sign));
}

/** `files` are all the others that the command reads, since standard input can stand for only one. */
export function readingOptions(args: Arguments, files: readonly (string | undefined)[]): ReadingOptions {
  const { column = [], sheet = [], encoding, where, account, profile } = args;
  if ([...files, args.terms, profile].filter((file) => file === STANDARD_INPUT).length > 1)
    throw new Refusal("file-twice", { first: STANDARD_INPUT }, { file: STANDARD_INPUT });
  return {
    terms: termsInput(args),
    profile: optionalInput(profile),
    reading: { columns: column, sheets: sheet, encoding, decimalMark: args["decimal-mark"], where, account },
  };
}

export function planOptions(args: Arguments, otherFiles: readonly (string | undefined)[] = []): PlanOptions {
  const { positions = [], prices = [], received = [], member, fee, netting, strict } = args;
  return {
    ...readingOptions(args, [
      ...positions,
      ...prices,
      ...received,
      ...(args.cleared ?? []),
      args.accounts,
      args["open-interest"],
      args.sign,
      ...otherFiles,
    ]),
    accounts: optionalInput(args.accounts),
    wholeMarket: args["whole-market"],
    openInterest: optionalInput(args["open-interest"]),
    cleared: args.cleared?.map(fileInput),
    complete: args.complete,
    positions: positions.map(fileInput),
    prices: prices.map(fileInput),
    member,
    priceDate: args["price-date"],
    fee,
    netting,
    allowUnknown: args["allow-unknown"],
    strict,
  };
}
