// The form's texts to typed options, by the command's own rules.

import type { ConvertOptions } from "../../conversion/outputs/deliver.js";
import { KINDS } from "../../reconcile/entries.js";
import type { ReconcileRequest } from "../../reconcile/pipeline.js";
import { isIsoDate } from "../../shared/dates.js";
import type { Problems } from "../../shared/problems/problem.js";
import type { OptionForm } from "../../shared/problems/usage.js";
import { typedAmount, typedCount, typedId } from "../../tables/values/typed.js";
import type { Box, FormOption, Job } from "../protocol.js";
import { inputOf, inputsUnder } from "./inputs.js";

export type RunOptions = ConvertOptions & ReconcileRequest;

export function optionsOf({ files, options }: Job, problems: Problems): RunOptions {
  const textOf = (option: FormOption): string | undefined => options[option]?.trim() || undefined;
  function parsed<Value>(
    option: FormOption,
    form: OptionForm | readonly string[],
    parse: (text: string) => Value | undefined,
    value = textOf(option),
  ): Value | undefined {
    const found = value === undefined ? undefined : parse(value);
    if (value !== undefined && found === undefined) problems.error("option-invalid", { option, value, form });
    return found;
  }
  const oneOf = <Word extends string>(option: FormOption, words: readonly Word[], value?: string) =>
    parsed(option, words, (text) => words.find((word) => word === text.toLowerCase()), value);
  const inputs = (box: Box) => (files[box] ?? []).map(inputOf);

  return {
    positions: inputs("positions"),
    prices: inputs("prices"),
    received: inputsUnder(files.received ?? []),
    // What was received is then the evidence, and the command takes only one of the two.
    cleared: files.cleared?.length && !files.received?.length ? inputs("cleared") : undefined,
    accounts: inputs("accounts")[0],
    profile: inputs("profile")[0],
    terms: inputs("terms")[0],
    reading: { columns: [], sheets: [] },
    member: parsed("member", "id", typedId),
    priceDate: parsed("price-date", "date", (text) => (isIsoDate(text) ? text : undefined)),
    fee: parsed("fee", "amount", typedAmount),
    netting: oneOf("netting", ["gross", "net"]),
    kinds: textOf("kinds")
      ?.split(/[\s,]+/)
      .flatMap((kind) => oneOf("kinds", KINDS, kind) ?? []),
    tolerance: parsed("tolerance", "amount", typedAmount),
    receivedSign: oneOf("received-sign", ["debit", "credit"]),
    reportingThreshold: parsed("reporting-threshold", "count", typedCount),
    allowUnknown: !!textOf("allow-unknown"),
    accountStatements: !!textOf("account-statements"),
    xlsx: !!textOf("xlsx"),
  };
}
