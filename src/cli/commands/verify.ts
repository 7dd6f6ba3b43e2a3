import type { Control } from "../../convert/control.js";
import { storedFolder } from "../../node/stored-folder.js";
import { verificationJson } from "../../report/json/checks.js";
import { cautions } from "../../report/run-tables.js";
import type { Verification } from "../../report/verification.js";
import type { Wording } from "../../wording/en/english.js";
import type { Command } from "../shell/command.js";
import { replyTo } from "../shell/command.js";
import { cautionLines, indented, paragraphs } from "../shell/terminal.js";
import { controlLines } from "./run-summary.js";

export const verifyCommand: Command = {
  name: "verify",
  subject: "dir",
  required: [],
  optional: [],
  examples: ["live", "live/members/0101"],
  async run({ subject: folder }, { host, words }) {
    const { verify } = await import("../../app/verify.js");
    const outcome = await verify(storedFolder(folder), host);
    return replyTo(outcome, {
      text: (found) => verificationText(found, folder, outcome.problems.errorCount === 0, words),
      json: verificationJson,
    });
  },
};

function verificationText(found: Verification, folder: string, isSound: boolean, words: Wording): string {
  const { files, fingerprint, manifest, controls } = found;
  const { verification, heading, label, colon } = words;
  const hasFigures = controls.length > 0;
  const noteOf = ({ status }: Control): string => (status === "not-checked" ? verification.notChecked : "");
  return paragraphs(
    manifest && cautionLines(cautions(manifest.mode, manifest.terms, manifest.options.priceDate, words)),
    isSound ? [verification.sound(folder, files), hasFigures && verification.recomputed] : verification.unsound(folder),
    hasFigures && [heading.controls, indented(controlLines(controls, words, noteOf))],
    [label.fingerprint + colon + fingerprint, isSound && verification.compare],
  );
}
