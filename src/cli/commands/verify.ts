import { changedTerms } from "../../domain/terms.js";
import { cautions } from "../../report/run-tables.js";
import { controlsJson } from "../../write/manifest.js";
import type { Command } from "../command.js";
import { controlLines } from "../run-summary.js";
import { cautionLines, indented, paragraphs } from "../terminal.js";

export const verify: Command = {
  name: "verify",
  subject: "dir",
  required: [],
  optional: [],
  examples: ["live", "live/members/0101"],
  async run({ subject: folder }, { problems, progress, words }) {
    const { verifyFolder } = await import("../../verify/verify.js");
    const { files, fingerprint, manifest, controls } = await verifyFolder(folder, problems, progress);
    const { verification, heading, label, colon } = words;
    const isSound = problems.errorCount === 0;
    const hasFigures = controls.length > 0;
    return {
      text: () =>
        paragraphs(
          manifest && cautionLines(cautions(manifest.mode, manifest.terms, manifest.options.priceDate, words)),
          isSound
            ? [verification.sound(folder, files), hasFigures && verification.recomputed]
            : verification.unsound(folder),
          hasFigures && [
            heading.controls,
            indented(
              controlLines(controls, words, ({ status }) => (status === "not-checked" ? verification.notChecked : "")),
            ),
          ],
          [label.fingerprint + colon + fingerprint, isSound && verification.compare],
        ),
      json: () => ({
        fingerprint,
        mode: manifest?.mode ?? null,
        member: manifest?.member ?? null,
        changedTerms: manifest ? changedTerms(manifest.terms) : null,
        files,
        controls: controlsJson(controls),
      }),
    };
  },
};
