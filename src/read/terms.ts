// A terms file: any of the keys that `terms --json` prints, over the official terms.

import { z } from "zod";
import { utf8Text } from "../domain/bytes.js";
import { futureNamed } from "../domain/contracts.js";
import { isIsoDate } from "../domain/dates.js";
import type { Host } from "../domain/host.js";
import type { Input, InputRecord } from "../domain/inputs.js";
import { Problems, Refusal } from "../domain/problems/problem.js";
import type { TermsForm } from "../domain/problems/usage-facts.js";
import { OFFICIAL_TERMS, type Terms } from "../domain/terms.js";
import { toUtf8 } from "./bytes/encoding.js";
import { allBytes, withSource } from "./bytes/source.js";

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

export interface LoadedTerms {
  /** Undefined after any error. */
  readonly value: { readonly terms: Terms; readonly input: InputRecord } | undefined;
  readonly problems: Problems;
}

export async function readTerms(input: Input, host: Host): Promise<LoadedTerms> {
  const { name: file } = input;
  const problems = new Problems();
  const refuse = (key: string, wanted: TermsForm): void =>
    problems.error("terms-invalid", { key, form: wanted }, { file });
  const value = await problems.attempt(file, () =>
    withSource(input, host, async (source) => {
      const json = objectIn(utf8Text((await toUtf8(await allBytes(source), undefined)).utf8));
      if (!json) throw new Refusal("terms-invalid", { key: "", form: "json" });
      // `terms --json` prints these beside the terms, as every command does.
      const { status: _status, problems: _problems, ...overrides } = json;
      const { data: terms, error } = TERMS_SCHEMA.safeParse({ ...OFFICIAL_TERMS, ...overrides });
      for (const issue of error?.issues ?? []) {
        if (issue.code === "unrecognized_keys")
          for (const key of issue.keys) refuse([...issue.path, key].join("."), "key");
        else refuse(issue.path.join("."), issue.message as TermsForm);
      }
      return terms && { terms, input: { role: "terms" as const, name: file, sha256: source.sha256() } };
    }),
  );
  return { value, problems };
}

export function objectIn(json: string): Record<string, unknown> | undefined {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
