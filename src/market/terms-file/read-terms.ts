// A terms file: any of the keys that `terms --json` prints, over the official terms.

import { z } from "zod";
import { isIsoDate } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { Refusal } from "../../shared/problems/problem.js";
import { faultsIn, type LoadedJson, readJson } from "../../tables/containers/json.js";
import { futureNamed } from "../contracts.js";
import { OFFICIAL_TERMS, type Terms } from "../terms.js";
import type { TermsForm } from "./problems.js";

/** Each check's message is the name of the form wanted, which the wording then says in either language. */
const form = (name: TermsForm) => ({ error: name });
const text = (pattern: RegExp, name: TermsForm) => z.string(form(name)).regex(pattern, form(name));
const date = z.string(form("date")).refine(isIsoDate, form("date"));
const symbol = text(/^[A-Za-z0-9][\w .-]{0,31}$/, "text");
const named = (kind: string) =>
  z.string(form("contracts")).refine((name) => futureNamed(name)?.kind === kind, form("contracts"));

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

export const TERMS_SCHEMA = z
  .strictObject(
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
  )
  .superRefine((terms, { addIssue }) => {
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

export const readTerms = (input: Input, host: Host): Promise<LoadedJson<Terms>> =>
  readJson(input, "terms", host, async (json, problems) => {
    if (!json) throw new Refusal("terms-invalid", { key: "", form: "json" });
    // `terms --json` prints these beside the terms, as every command does.
    const { status: _status, problems: _problems, notes: _notes, ...overrides } = json;
    const { data, error } = TERMS_SCHEMA.safeParse({ ...OFFICIAL_TERMS, ...overrides });
    for (const { key, form: wanted } of faultsIn(error))
      problems.error("terms-invalid", { key, form: wanted as TermsForm }, { file: input.name });
    return data;
  });
