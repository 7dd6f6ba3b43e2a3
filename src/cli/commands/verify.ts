import { folderOrArchive } from "../../node/stored-folder.js";
import { verificationJson } from "../../report/json/checks.js";
import type { Verification } from "../../report/verification.js";
import { verificationAccount } from "../../report/verification.js";
import type { Wording } from "../../wording/en/english.js";
import type { Command } from "../shell/command.js";
import { replyTo } from "../shell/command.js";
import { publicKeyOf } from "../shell/inputs.js";
import { cautionLines, indented, paragraphs } from "../shell/terminal.js";
import { controlLines } from "./run-summary.js";

export const verifyCommand: Command = {
  name: "verify",
  subject: "dir",
  required: [],
  optional: ["key"],
  examples: ["live", "live/members/0101 --key cdcc.pub.pem"],
  async run({ subject: folder, key }, { host, words }) {
    const { verify } = await import("../../app/verify.js");
    const publicKey = await publicKeyOf(key);
    const outcome = await verify(await folderOrArchive(folder), host, publicKey);
    return replyTo(outcome, {
      text: (found) => verificationText(found, folder, words),
      json: verificationJson,
    });
  },
};

function verificationText(found: Verification, folder: string, words: Wording): string {
  const account = verificationAccount(found, folder, words);
  const { heading, label, colon } = words;
  return paragraphs(
    [account.identity, cautionLines(account.cautions)],
    [account.headline.text],
    account.findings,
    account.controls.length > 0 && [heading.controls, indented(controlLines(account.controls, words, account.noteOf))],
    [label.fingerprint + colon + found.fingerprint, account.aboutFingerprint],
  );
}
