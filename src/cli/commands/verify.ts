import { verificationJson } from "../../folders/verify/json.js";
import type { Verification } from "../../folders/verify/verification.js";
import { verificationSummary } from "../../folders/verify/verification-summary.js";
import type { Wording } from "../../languages/english.js";
import { folderOrArchive } from "../../node/stored-folder.js";
import { type Command, replyTo } from "../shell/command.js";
import { publicKeyOf } from "../shell/inputs.js";
import { controlLines } from "../shell/run-summary.js";
import { cautionLines, indented, paragraphs } from "../shell/terminal.js";

export const verifyCommand = {
  name: "verify",
  subject: "dir",
  required: [],
  optional: ["key"],
  examples: ["live", "live/members/0101 --key cdcc.pub.pem"],
  async run({ subject: folder, key }, { host, words }) {
    const { verify } = await import("../../folders/verify/verify.js");
    const publicKey = await publicKeyOf(key);
    const outcome = await verify(await folderOrArchive(folder), host, publicKey);
    return replyTo(outcome, {
      text: (found) => verificationText(found, folder, words),
      json: verificationJson,
    });
  },
} satisfies Command;

function verificationText(found: Verification, folder: string, words: Wording): string {
  const summary = verificationSummary(found, folder, words);
  const { heading, label, colon } = words;
  return paragraphs(
    [summary.identity, cautionLines(summary.cautions)],
    [summary.headline.text],
    summary.findings,
    summary.controls.length > 0 && [heading.controls, indented(controlLines(summary.controls, words, summary.noteOf))],
    [label.fingerprint + colon + found.fingerprint, summary.aboutFingerprint],
  );
}
