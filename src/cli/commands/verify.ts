import type { Control } from "../../convert/control.js";
import { folderOrArchive } from "../../node/stored-folder.js";
import { verificationJson } from "../../report/json/checks.js";
import type { Verification } from "../../report/verification.js";
import { folderCautions, verificationSentences } from "../../report/verification.js";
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
      text: (found) => verificationText(found, folder, outcome.problems.errorCount === 0, words),
      json: verificationJson,
    });
  },
};

function verificationText(found: Verification, folder: string, isSound: boolean, words: Wording): string {
  const { fingerprint, manifest, controls } = found;
  const { identity, findings } = verificationSentences(found, folder, isSound, words);
  const { verification, heading, label, colon } = words;
  const hasFigures = controls.length > 0;
  const noteOf = ({ status }: Control): string => (status === "not-checked" ? verification.notChecked : "");
  return paragraphs(
    [identity, manifest && cautionLines(folderCautions(manifest, words))],
    findings,
    hasFigures && [heading.controls, indented(controlLines(controls, words, noteOf))],
    [label.fingerprint + colon + fingerprint, isSound && verification.compare],
  );
}
