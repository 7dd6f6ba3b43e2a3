// Every problem the tool can report, with the facts that its wording needs in any language.
import type { IsoDate } from "../dates.js";
import type { Decimal } from "../money.js";

type None = Record<string, never>;
type Typed = { value: string };
/** Figures are plain text here (`-0.05`, `1250`); the wording localises them. */
type Compared = { subject: string; expected: string; found: string };

export type OptionForm = "date" | "amount" | "price" | "quantity" | "id" | "fingerprint" | "column" | "encoding";
export type ForeignFormat = "xls" | "pdf" | "ods" | "zip" | "gzip" | "markup" | "binary";
export type TermsForm = "json" | "key" | "decimal" | "decimals" | "date" | "order" | "text" | "contracts";
export type ControlName =
  "contracts-accounted" | "trades-paired" | "value-kept" | "no-bax-left" | "market-balanced" | "published-price";

export interface ProblemFacts {
  // The command line
  usage: { detail: string };
  "option-missing": { option: string };
  "option-repeated": { option: string };
  "option-empty": { option: string };
  "option-invalid": { option: string; value: string; form: OptionForm | readonly string[] };
  "terms-invalid": { key: string; form: TermsForm };
  "not-convertible": Typed;
  "strict-warnings": { count: number };

  // Files
  "file-missing": None;
  "file-is-folder": None;
  "file-unreadable": { cause: string };
  "file-empty": None;
  "file-twice": { first: string };
  "file-format": { format: ForeignFormat };
  "file-too-large": None;
  "encoding-invalid": { encoding: string };
  "encoding-guessed": Typed;
  "workbook-damaged": None;
  "workbook-too-large": None;
  "sheet-missing": { wanted: readonly string[]; present: readonly string[] };
  "sheet-ignored": { sheet: string };
  "sheet-ambiguous": { sheets: readonly string[] };

  // Tables
  "quote-unclosed": None;
  "line-too-long": None;
  "too-many-rows": None;
  "too-many-columns": None;
  "column-missing": { fields: readonly string[]; headers: readonly string[] };
  "column-twice": { field: string; headers: readonly string[] };
  "column-not-found": { field: string; header: string };
  "column-ignored": { field: string; header: string };
  "column-of-sides": { header: string };
  "column-of-directions": { header: string };
  "row-above-header": Typed;
  "title-date": { value: string; date: IsoDate };
  "row-width": { expected: number; found: number; value: string };
  "total-disagrees": { stated: Decimal; counted: Decimal };
  "total-or-holding": Typed;

  // Cells
  "cell-empty": { field: string };
  "id-invalid": Typed;
  "id-scientific": Typed;
  "id-too-long": Typed;
  "id-lookalike": { value: string; other: string };
  "id-like-total": Typed;
  "number-invalid": Typed;
  "number-ambiguous": Typed;
  "date-invalid": Typed;
  "date-ambiguous": Typed;
  "word-invalid": { value: string; allowed: readonly string[] };

  // Contracts
  "contract-unreadable": { value: string; valid: readonly string[] };
  "contract-unlisted": { value: string; name: string; valid: readonly string[] };
  "contract-expired": { value: string; name: string; expiry: IsoDate; valid: readonly string[] };
  "contract-unknown": Typed;
  "contract-like-future": Typed;
  "contract-conflict": { value: string; first: string; second: string };
  "month-invalid": Typed;
  "month-ambiguous": Typed;
  "expiry-bare-month": Typed;
  "expiry-invalid": { value: string; product: string };
  "cdor-swap-future": Typed;

  // Positions
  "no-positions": None;
  "member-absent": { member: string; present: readonly string[] };
  "too-many-members": None;
  "quantity-fraction": Typed;
  "quantity-too-large": Typed;
  "quantity-negative-long": Typed;
  "quantity-mixed-signs": { value: string; otherLine: number };
  "quantity-contradiction": Typed;
  "netting-conflict": { account: string; otherFile: string; otherLine: number };
  "netting-unstated": { account: string; contract: string };
  "row-repeated": { otherFile: string; otherLine: number };
  "trade-price-ignored": { date: IsoDate };
  "book-dates": { date: IsoDate; other: IsoDate };
  "book-date-wrong": { date: IsoDate; expected: IsoDate };

  // Prices
  "no-prices": None;
  "price-date-absent": { date: IsoDate; present: readonly IsoDate[] };
  "price-undated": { date: IsoDate };
  "price-missing": { cra: string; bax: string; date: IsoDate };
  "price-conflict": { contract: string; price: Decimal; other: Decimal; otherFile: string; otherLine: number };
  "price-range": Typed;
  "price-like-rate": { value: string; price: Decimal };
  "price-decimals": Typed;
  "price-off-grid": { value: string; tick: Decimal };
  "price-jump": { contract: string; price: Decimal; previous: Decimal };
  "previous-date-stale": { date: IsoDate; expected: IsoDate };
  "previous-price-missing": { contract: string; lots: number; member: string; account: string };

  // Risk-array files
  "risk-not-span": None;
  "risk-format": { format: string };
  "risk-intraday": None;
  "risk-record-short": { record: string; from: number; to: number };
  "risk-record-malformed": { record: string; from: number; to: number; value: string };
  "risk-record-missing": { record: string; subject: string };
  "risk-record-conflict": { record: string; subject: string; otherLine: number };
  "risk-prices-differ": { contract: string; first: Decimal; second: Decimal };
  "risk-no-bax": None;
  "risk-months-absent": { contracts: readonly string[] };
  "risk-check-failed": Compared;

  // Received files
  "received-no-kind": { fields: readonly string[]; headers: readonly string[] };
  "received-not-comparable": None;
  "received-nothing": None;
  "marks-not-computed": None;
  "received-one-trade-kind": { absent: "liquidation" | "opening" };
  "received-other-members": { rows: number; member: string };
  "amount-contradiction": { value: string; direction: string };
  "amount-mixed-signs": { value: string; otherLine: number };

  // Results
  "control-failed": Compared & { control: ControlName };
  "fingerprint-differs": { expected: string; found: string };
  "breaks-found": { count: number };
  "folder-occupied": None;
  "folder-touched": None;
  "folder-not-ours": None;
  "format-newer": { version: number };
  "verify-changed": None;
  "verify-missing": None;
  "verify-added": None;
  "verify-malformed": None;
  "verify-manifest": { key: string };
  "verify-figures": None;

  // The machine
  "system-failed": { code: string; detail: string };
  interrupted: None;
  "internal-error": { detail: string };
}
