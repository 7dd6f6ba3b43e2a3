// Verifying a folder that was sent: as a folder, as its loose files, or as a zip archive.

import { lead, section, verdictBox } from "../../conversion/outputs/pages/page.js";
import { controlList } from "../../conversion/outputs/pages/report.js";
import { listedFolder } from "../../folders/verify/listed-folder.js";
import type { Verification } from "../../folders/verify/verification.js";
import { verificationSummary } from "../../folders/verify/verification-summary.js";
import { verify } from "../../folders/verify/verify.js";
import { zippedFolder } from "../../folders/verify/zipped-folder.js";
import type { Wording } from "../../languages/english.js";
import { joinBytes } from "../../shared/bytes.js";
import { html } from "../../shared/drawing/html.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { LIMITS } from "../../shared/limits.js";
import { outcomeOf } from "../../shared/problems/outcome.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { Finished, Job, Picked, VerificationView } from "../protocol.js";
import { chunksOf, inputOf } from "./inputs.js";
import { readPublicKey } from "./key.js";
import { allOf, inBoth, problemView } from "./words.js";

export async function verifyJob({ files }: Job, host: Host): Promise<Finished> {
  const { result, problems } = await outcomeOf(async (all) => {
    const [keyFile] = files.key ?? [];
    const key = keyFile && (await readPublicKey(inputOf(keyFile)));
    const folder = storedFolder(files.folder ?? []);
    const outcome = await verify(folder, host, key);
    all.include(outcome.problems);
    return outcome.result && { found: outcome.result, name: folder.name };
  });
  return {
    status: !result ? "refused" : result.found.isSound ? "verified" : "unsound",
    problems: allOf(problems).map((problem) => problemView(problem, problems)),
    verification: result && inBoth((words) => verificationView(result.found, result.name, words)),
  };
}

function verificationView(found: Verification, folder: string, words: Wording): VerificationView {
  const { heading, label } = words;
  const summary = verificationSummary(found, folder, words);
  const { headline, controls, aboutFingerprint } = summary;
  const markup = html`${[
    summary.cautions.map(([caution, meaning]) => html`<p class="caution"><strong>${caution}</strong> ${meaning}</p>`),
    verdictBox(headline.tone, headline.text, summary.identity, ...summary.findings),
    controls.length > 0 && section(heading.controls, controlList(controls, summary.noteOf, words)),
    section(
      label.fingerprint,
      html`<p><code>${found.fingerprint}</code></p>`,
      aboutFingerprint && lead(aboutFingerprint),
    ),
  ]}`;
  return { headline, markup: markup.source };
}

function storedFolder(files: readonly Picked[]): StoredFolder {
  const [first] = files;
  if (first && files.length === 1 && /^[^/]*\.zip$/i.test(first.path)) {
    if (first.content.size > LIMITS.fileBytes) throw new Refusal("file-too-large", {}, { file: first.path });
    return zippedFolder(first.path, joinBytes([...chunksOf(first)]));
  }
  const top = `${first?.path.split("/")[0]}/`;
  const isOneFolder = files.every(({ path }) => path.startsWith(top));
  return listedFolder(
    isOneFolder ? top.slice(0, -1) : "",
    files.map((file) => ({ path: file.path.slice(isOneFolder ? top.length : 0), chunks: () => chunksOf(file) })),
  );
}
