// What the commands convert and dry-run share.

import { runJson } from "../../../conversion/outputs/json/run.js";
import { convert } from "../../../conversion/pipeline.js";
import { replyTo, type Session } from "../../shell/command.js";
import { BOOK_OPTIONS, planOptions, publisherOf, signerOf } from "../../shell/inputs.js";
import type { Arguments, OptionName } from "../../shell/options.js";
import { runText } from "../../shell/run-summary.js";
import { savingProfile } from "../../shell/save-profile.js";

export const CONVERSION_OPTIONS: readonly OptionName[] = [
  "open-interest",
  "cleared",
  "complete",
  "sign",
  "account-statements",
  "xlsx",
  "reporting-threshold",
  ...BOOK_OPTIONS,
];

export async function runConversion(mode: "convert" | "dry-run", args: Arguments, { host, words }: Session) {
  const options = {
    ...planOptions(args),
    out: publisherOf(args, host),
    expect: args.expect,
    signer: await signerOf(args),
    xlsx: args.xlsx,
    accountStatements: args["account-statements"],
    reportingThreshold: args["reporting-threshold"],
  };
  return savingProfile(args["save-profile"], options, words, async (request) =>
    replyTo(await convert(mode, request, host), {
      text: ({ plan, run, delivery }) => runText(plan, run, delivery, words),
      json: ({ plan, run, delivery }) => runJson(plan, run, delivery, words),
    }),
  );
}
