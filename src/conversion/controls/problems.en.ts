import { decimal } from "../../shared/money.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised, Messages } from "../../shared/wording/messages.js";
import { compared } from "../../tables/phrases.en.js";
import { controlNames } from "../outputs/words.en.js";
import type { FoundInstead, ResultFacts } from "./problems.js";

const { count, figures, list, number, quote } = ENGLISH_FORMATS;

function failure(facts: ResultFacts["control-failed"]): [fact: string, advice: string] {
  const { control, subject, expected, found } = facts;
  if (control === "market-balanced")
    return [
      `${subject}, with ${number(expected)} long and ${number(found)} short, difference ${number(decimal(found).minus(expected).abs().toFixed())}`,
      "Check that every member's positions are there. A part of the market can be rehearsed, but not as the whole.",
    ];
  if (control === "cleared-positions")
    return [
      `${subject}, with ${figures(found)} in the book and ${figures(expected)} at the clearing house`,
      "Look for a late trade, a transfer or a give-up, and check that both files are of the same day.",
    ];
  if (control === "open-interest")
    return [
      `${subject}, with ${figures(found)} converted and ${expected ? `an open interest of ${number(expected)}` : "no open interest given for the day"}`,
      "Check that every member's positions are there, and that both files are of the same day.",
    ];
  return [compared(facts), control === "published-price" ? "Check the CRA and BAX prices against the exchange's." : ""];
}

function notOurs(facts: FoundInstead): string | Advised {
  switch (facts.found) {
    case "several":
      return `There are ${count(facts.names.length)} archives or folders here: ${list(facts.names.map(quote), 5)}. Give one at a time.`;
    case "extra":
      return `Something was added beside the folder ${quote(facts.name)}, and no checksum covers it: ${list(facts.extra.map(quote), 5)}. Give that folder alone, or get the archive again from its source.`;
    case "key":
      return [
        `${quote(facts.name)} is a key, and not a folder to verify.`,
        "Give the folder or its zip archive alone, and the public key in its own box.",
        "Name the folder or its zip archive, and give the public key with --key.",
      ];
    case "archive":
      return `The archive ${quote(facts.name)} is here, but no run's folder. Give that archive alone.`;
    case "nothing":
      return "This is not a run's folder or a member's: it has neither manifest.json nor SHA256SUMS. Name the folder that holds them.";
  }
}

export const resultMessages: Messages<ResultFacts> = {
  "control-failed": (facts) => {
    const [fact, advice] = failure(facts);
    if (facts.control === "cleared-positions")
      return [`The book differs from the positions that the clearing house holds, for ${fact}.`, advice];
    return [`${controlNames[facts.control]}: not so for ${fact}.`, advice];
  },
  "fingerprint-differs": ({ expected, found }) =>
    `The fingerprint is ${found}, not the expected ${expected}. The inputs or options differ from those signed off. To see what changed, run bax-cra dry-run --whole-market --out NEW with the same files and options, less --expect, and then bax-cra compare SIGNED NEW, where SIGNED is the rehearsal's folder.`,
  "folder-not-ours": notOurs,
  "format-newer": ({ version }) =>
    `The folder is in format ${version}, from a later release. Upgrade bax-cra to verify it.`,
  "verify-changed": () => "The file has changed since it was written. Get the folder again from its source.",
  "verify-line-ends": (facts) =>
    `The line ends were changed to Windows's (CRLF) in ${count(facts.count)} of the files, as git or a transfer in text mode does. Get the folder again, as a zip archive.`,
  "verify-missing": () => "The file is missing. Get the folder again from its source.",
  "verify-added": () => "This was added after the run. Move it out of the folder.",
  "verify-malformed": () =>
    "This is not as bax-cra writes it: the file was edited. Get the folder again from its source.",
  "verify-manifest": ({ key }) =>
    `The manifest's ${quote(key)} does not agree with the files. Get the folder again from its source.`,
  "verify-figures": () =>
    "The file is not what the folder's own positions, prices and terms give: something was edited. Get the folder again from its source.",
  "published-price-missing": ({ contracts }) =>
    `The price files have BAX prices of day T, but none for ${list(contracts)}. Nothing confirms the CRA price there, so control 6 cannot pass. Add the exchange's price for each.`,
  "open-interest-conflict": ({ contract, otherLine, otherFile }) =>
    `${contract} has another open interest on line ${otherLine}${otherFile ? ` of ${otherFile}` : ""}. Keep one row for each contract and day.`,
  "verify-notice": () =>
    "This file and the manifest disagree on whether this is a dry run. Book nothing from the folder, and get it again from its source.",
  "verify-litter": () => "Windows, macOS or a spreadsheet left this file. It is no part of the run, and was ignored.",
  "key-unusable": ({ wanted, found }) =>
    ({
      "no-key": `This is not a ${wanted} key in PEM form, as OpenSSL writes it. The runbook shows how to make one.`,
      "other-half":
        wanted === "private"
          ? "This is a public key, and signing takes the private one."
          : ([
              "This is a private key, which must stay with its owner.",
              "Ask for the public one.",
              "Give the public one: openssl pkey -pubout makes it.",
            ] as const),
      encrypted:
        "The key has a passphrase. Have OpenSSL unlock it into a pipe: openssl pkey -in KEY | bax-cra … --sign -.",
      "other-kind": "The key is not of the kind Ed25519, the only one used here. The runbook shows how to make one.",
    })[found],
  "signature-missing": () =>
    "The folder is not signed, so the key proves nothing about it. Ask its source for the signed folder.",
  "signature-wrong": () =>
    "This key did not sign the folder as it is now. Check that it is the sender's published key. If it is, use none of the folder, and tell the sender.",
  "folder-unsigned": () =>
    "This conversion is already here, but this key did not sign it, and a finished folder is never changed. Choose another --out.",
  "cleared-is-book": () =>
    "This is the book itself, so agreeing with it would prove nothing. Give the positions as the clearing house holds them.",
  "verdict-incomplete": () =>
    "--complete was given, and the verdict is not complete. Close each open point, and run again.",
};
