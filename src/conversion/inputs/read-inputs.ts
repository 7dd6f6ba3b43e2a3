// The first stage: from the user's files to a request for the pipeline.

import { type Book, type Netting, UNNAMED_MEMBER } from "../../market/positions.js";
import { readPrices } from "../../market/prices/read-prices.js";
import { loadSettings, type ReadingOptions } from "../../market/terms-file/settings.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import type { Input, InputRecord } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { type Problems, Refusal } from "../../shared/problems/problem.js";
import type { Signer } from "../../shared/signatures.js";
import { acceptWarnings, type Loaded, type ReadSettings } from "../../tables/rows/context.js";
import type { Request } from "../plan.js";
import type { Mode } from "../run.js";
import { withoutMarks } from "../steps/3-mark-to-market.js";
import { readBook, readCleared } from "./book/read-book.js";
import { readClearingAccounts } from "./clearing-accounts.js";
import { readOpenInterest } from "./open-interest.js";
import { checkReadiness, lacksPreviousSettlements, noteOldTradePrices } from "./readiness.js";
import { clientBook, rollUp } from "./roll-up.js";

export interface PlanOptions extends ReadingOptions {
  readonly positions: readonly Input[];
  readonly prices: readonly Input[];
  /** A table that rolls the book's accounts into clearing accounts. */
  readonly accounts?: Input | undefined;
  /** A dry run under every rule and control of the live run. */
  readonly wholeMarket?: boolean | undefined;
  readonly openInterest?: Input | undefined;
  /** The positions as the clearing house holds them. */
  readonly cleared?: readonly Input[] | undefined;
  readonly member?: string | undefined;
  readonly priceDate?: IsoDate | undefined;
  readonly fee?: Decimal | undefined;
  readonly netting?: Netting | undefined;
  readonly allowUnknown?: boolean | undefined;
  readonly strict?: boolean | undefined;
  /** Anything short of a complete verdict stops the run. */
  readonly complete?: boolean | undefined;
  readonly reportingThreshold?: number | undefined;
  readonly signer?: Signer | undefined;
  /** For a command that shows no mark-to-market. */
  readonly skipsMarks?: boolean | undefined;
  /** For drafting a profile. It is called once every file has been read, even if some were refused. */
  readonly onRead?: ((read: InputsRead, problems: Problems) => Promise<void>) | undefined;
}

/** The book and the prices, read. */
export interface InputsRead {
  readonly settings: ReadSettings;
  /** Undefined if the prices are unusable. */
  readonly request: Request | undefined;
  readonly loaded: readonly Loaded<unknown>[];
  readonly inputs: readonly InputRecord[];
}

/** Reports all that is wrong with the book or the prices. Undefined if the terms or the profile are unusable. */
export async function readInputs(
  mode: Mode,
  options: PlanOptions,
  host: Host,
  problems: Problems,
): Promise<InputsRead | undefined> {
  const settled = await loadSettings(options, host, problems);
  if (!settled) return undefined;
  const isWholeMarket = mode === "convert" || !!options.wholeMarket;
  const settings = { ...settled.settings, options: { ...settled.settings.options, isWholeMarket } };
  const { terms } = settings;
  for (const other of ["member", "accounts"] as const)
    if (isWholeMarket && options[other]) throw new Refusal("option-conflict", { option: "whole-market", other });
  const { member = null, netting = null, allowUnknown = false, priceDate = terms.conversionDate, fee } = options;
  const requiredDate = isWholeMarket ? priceDate : null;
  const loaded: Loaded<unknown>[] = [];
  const add = <Value>(more: Loaded<Value>): Value => {
    problems.include(more.problems);
    loaded.push(more);
    return more.value;
  };
  acceptWarnings(problems, settings.options.profile, () => loaded.flatMap(({ receipts }) => receipts));

  const bookOptions = { member, netting, allowUnknown, priceDate, requiredDate };
  const book = add(await readBook(options.positions, bookOptions, settings));
  const accounts = options.accounts && add(await readClearingAccounts(options.accounts, settings));
  const holdings = accounts ? rollUp(book, accounts, problems) : book;
  const prices = add(await readPrices(options.prices, { priceDate, isLive: isWholeMarket }, settings));
  const skipsMarks = options.skipsMarks || (!!prices && lacksPreviousSettlements(book, prices, terms));
  if (prices) checkReadiness(holdings, prices, terms, problems, !skipsMarks);
  if (prices && !skipsMarks) noteOldTradePrices(book, prices, problems);
  const openInterest = options.openInterest && add(await readOpenInterest(options.openInterest, priceDate, settings));
  const cleared =
    options.cleared && add(await readCleared(options.cleared, bookOptions, member ?? soleMember(book), settings));
  const inputs = loaded.flatMap((each) => each.inputs);
  for (const { role, name, sha256 } of inputs)
    if (role === "cleared" && inputs.some((other) => other.role === "positions" && other.sha256 === sha256))
      problems.error("cleared-is-book", {}, { file: name });

  return {
    settings,
    request: prices && {
      ...(skipsMarks ? withoutMarks(holdings, prices) : { book: holdings, prices }),
      terms,
      fee,
      isWholeMarket,
      openInterest,
      cleared,
      clients: accounts && !skipsMarks ? clientBook(book, accounts) : undefined,
    },
    loaded,
    inputs: [...settled.inputs, ...inputs],
  };
}

/** Undefined for a book of several members. With no book to go by, other files are read only for their problems. */
export function soleMember(book: Book): string | undefined {
  const [first, last] = [book[0]?.account.member, book.at(-1)?.account.member];
  return first === last ? (first ?? UNNAMED_MEMBER) : undefined;
}

/** The same reading, with one more reader's result. */
export function withLoaded(reading: InputsRead, more: Loaded<unknown>, problems: Problems): InputsRead {
  const loaded = [...reading.loaded, more];
  problems.include(more.problems);
  acceptWarnings(problems, reading.settings.options.profile, () => loaded.flatMap(({ receipts }) => receipts));
  return { ...reading, loaded, inputs: [...reading.inputs, ...more.inputs] };
}
