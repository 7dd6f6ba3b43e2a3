import type { Content } from "../../report/pages/html.js";
import { html } from "../../report/pages/html.js";
import { lead, section, verdictBox } from "../../report/pages/page.js";
import { controlList } from "../../report/pages/report.js";
import type { Verification } from "../../report/verification.js";
import { folderCautions, verificationSentences } from "../../report/verification.js";
import type { Wording } from "../../wording/en/english.js";

export function verificationView(
  found: Verification,
  folder: string,
  isSound: boolean,
  problems: Content,
  words: Wording,
): Content {
  const { fingerprint, manifest, controls, signature } = found;
  const { verification, heading, label } = words;
  const { identity, findings } = verificationSentences(found, folder, isSound, words);
  const [verdict = "", ...others] = findings;
  const marks = manifest ? folderCautions(manifest, words) : [];
  return [
    marks.map(([caution, meaning]) => html`<p class="caution"><strong>${caution}</strong> ${meaning}</p>`),
    // Green is kept for a folder that is known to come from its sender.
    verdictBox(!isSound ? "bad" : signature === "valid" ? "good" : "unsure", verdict, identity, ...others),
    problems,
    controls.length > 0 &&
      section(
        heading.controls,
        controlList(controls, ({ status }) => (status === "not-checked" ? verification.notChecked : ""), words),
      ),
    section(label.fingerprint, html`<p><code>${fingerprint}</code></p>`, isSound && lead(verification.compare)),
  ];
}
