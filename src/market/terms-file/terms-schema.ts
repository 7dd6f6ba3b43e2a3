// What terms may be. A terms file, a stored manifest and the library's `terms` are all checked here.

import { z } from "zod";
import { isIsoDate } from "../../shared/dates.js";
import { faultsIn } from "../../shared/schema-faults.js";
import { MONTH_CODES, type Product } from "../contracts.js";
import { OFFICIAL_TERMS, type Terms } from "../terms.js";
import type { TermsFileFacts, TermsForm } from "./problems.js";

/** Each check's message is the name of the form wanted, which the wording then says in either language. */
const form = (name: TermsForm) => ({ error: name });
const text = (pattern: RegExp, name: TermsForm) => z.string(form(name)).regex(pattern, form(name));
const date = z
  .string(form("date"))
  .refine(isIsoDate, form("date"))
  .meta({ format: "date", pattern: "^\\d{4}-\\d\\d-\\d\\d$" });
const symbol = text(/^[A-Za-z0-9][\w .-]{0,31}$/, "text");
const named = (kind: Product) => text(new RegExp(`^${kind}[${MONTH_CODES}]\\d\\d$`), "contracts");

const CONTRACT = z.strictObject(
  {
    bax: named("BAX"),
    baxSymbol: symbol.nullable().default(null),
    bloomberg: symbol.nullable().default(null),
    baxExpiry: date,
    cra: named("CRA").nullable().default(null),
    craSymbol: symbol.nullable().default(null),
    craExpiry: date.nullable().default(null),
  },
  form("contracts"),
);

const KEYS = z.strictObject(
  {
    spread: text(/^-?\d(\.\d{1,12})?$/, "decimal"),
    priceDecimals: z.int(form("decimals")).min(0, form("decimals")).max(8, form("decimals")),
    multiplier: text(/^(?=.*[1-9])\d{1,9}(\.\d{1,8})?$/, "decimal"),
    decimalsChangeDate: date,
    conversionDate: date,
    nextBusinessDate: date,
    cessationDate: date,
    counterparty: symbol,
    contracts: z.array(CONTRACT, form("contracts")),
  },
  form("key"),
);

/** Whole terms, as a manifest stores them. */
export const TERMS_SCHEMA = KEYS.superRefine((terms, { addIssue }) => {
  const refuse = (message: TermsForm, ...path: (string | number)[]) => addIssue({ code: "custom", message, path });
  if (terms.decimalsChangeDate > terms.conversionDate) refuse("order", "decimalsChangeDate");
  if (terms.nextBusinessDate <= terms.conversionDate) refuse("order", "nextBusinessDate");
  for (const [index, row] of terms.contracts.entries()) {
    const isRepeat = terms.contracts
      .slice(0, index)
      .some(({ bax, cra }) => bax === row.bax || (cra && cra === row.cra));
    const isUnpaired = row.baxExpiry > terms.cessationDate && !(row.cra && row.baxSymbol && row.craSymbol);
    if (isRepeat || isUnpaired) refuse("contracts", "contracts", index);
  }
});

/** They change nothing. An editor reads `$schema`, and `terms --json` prints the others, as every command does. */
const OTHER_KEYS = { $schema: z.unknown(), status: z.unknown(), problems: z.unknown(), notes: z.unknown() };

/** A terms file, in which any key may be left out. */
export const termsFileSchema = () => KEYS.extend(OTHER_KEYS).partial();

/** The official terms, with any keys that are given. There are no terms if there is any fault. */
export function changeTerms(changes: object): { terms: Terms | undefined; faults: TermsFileFacts["terms-invalid"][] } {
  const given = Object.entries(changes).filter(
    ([key, value]) => !Object.hasOwn(OTHER_KEYS, key) && value !== undefined,
  );
  const { data, error } = TERMS_SCHEMA.safeParse({ ...OFFICIAL_TERMS, ...Object.fromEntries(given) });
  return { terms: data, faults: faultsIn<TermsForm>(error) };
}
