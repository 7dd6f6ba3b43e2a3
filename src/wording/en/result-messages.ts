import { decimal } from "../../domain/money.js";
import type { ResultFacts } from "../../domain/problems/result-facts.js";
import { ENGLISH_FORMATS } from "../common/formats.js";
import type { Messages } from "../common/messages.js";
import { compared } from "./phrases.js";
import { controlNames } from "./results.js";

const { number, quote } = ENGLISH_FORMATS;

export const resultMessages: Messages<ResultFacts> = {
  "control-failed": (facts) =>
    `${controlNames[facts.control]}: not so for ${
      facts.control === "market-balanced"
        ? `${facts.subject}, with ${number(facts.expected)} long and ${number(facts.found)} short, difference ${number(decimal(facts.found).minus(facts.expected).abs().toFixed())}. Check that every member's positions are there; for part of the market, use dry-run`
        : `${compared(facts)}${facts.control === "published-price" ? ". Check the CRA and BAX prices against the exchange's" : ""}`
    }.`,
  "fingerprint-differs": ({ expected, found }) =>
    `The fingerprint is ${found}, not the expected ${expected}. The inputs or options differ from those signed off: repeat the dry run and compare.`,
  "folder-not-ours": () =>
    "This is not a run's folder or a member's: it has neither manifest.json nor SHA256SUMS. Name the folder that holds them.",
  "format-newer": ({ version }) =>
    `The folder is in format ${version}, from a later release. Upgrade bax-cra to verify it.`,
  "verify-changed": () => "The file has changed since it was written. Get the folder again from its source.",
  "verify-missing": () => "The file is missing. Get the folder again from its source.",
  "verify-added": () => "This was added after the run. Move it out of the folder.",
  "verify-malformed": () =>
    "This is not as bax-cra writes it: the file was edited. Get the folder again from its source.",
  "verify-manifest": ({ key }) =>
    `The manifest's ${quote(key)} does not agree with the files. Get the folder again from its source.`,
  "verify-figures": () =>
    "The file is not what the folder's own positions, prices and terms give: something was edited. Get the folder again from its source.",
};
