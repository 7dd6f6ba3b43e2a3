import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised, Messages } from "../../shared/wording/messages.js";
import type { FoundInstead, VerifyFacts } from "./problems.js";

const { count, list, quote } = ENGLISH_FORMATS;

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

export const verifyMessages: Messages<VerifyFacts> = {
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
  "folder-unverified": () => "This does not verify, so nothing was made from it. Get the folder again from its source.",
  "archive-not-zip": () => [
    "This archive is not a zip, the only kind that is read as it is.",
    "Unpack it, and give the folder.",
    "Unpack it, as tar -xf does, and give the folder.",
  ],
  "archive-unreadable": ({ isDamaged }) =>
    isDamaged
      ? "The archive is damaged or cut short. Get it again from its source."
      : "The archive has a password, or is packed in an unusual way. Unpack it, and verify the folder.",
};
