// Verifying a folder that was sent: as a folder, as its loose files, or as a zip archive.

import { outcomeOf } from "../../app/outcome.js";
import { verify } from "../../app/verify.js";
import { joinBytes } from "../../domain/bytes.js";
import type { Host } from "../../domain/host.js";
import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";
import { html } from "../../report/pages/html.js";
import { listedFolder } from "../../verify/listed-folder.js";
import type { StoredFolder } from "../../verify/stored-folder.js";
import { zippedFolder } from "../../verify/zipped-folder.js";
import type { Finished, Job, Picked } from "../protocol.js";
import { inBothLanguages, problemsView } from "../views/problems.js";
import { verificationView } from "../views/verification.js";
import { chunksOf, inputOf } from "./inputs.js";
import { readPublicKey } from "./key.js";

export async function verifyJob({ files }: Job, host: Host): Promise<Finished> {
  const { result, problems } = await outcomeOf(async (all) => {
    const [keyFile] = files.key ?? [];
    const key = keyFile && (await readPublicKey(inputOf(keyFile)));
    const folder = storedFolder(files.folder ?? []);
    const outcome = await verify(folder, host, key);
    all.include(outcome.problems);
    return outcome.result && { found: outcome.result, name: folder.name };
  });
  const isSound = problems.errorCount === 0;
  return {
    status: isSound ? "done" : result ? "disagreed" : "refused",
    views: inBothLanguages((words) => {
      const listed = problemsView(problems, words);
      return {
        verdict: result ? verificationView(result.found, result.name, isSound, listed, words) : listed,
        reading: html``,
      };
    }),
  };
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
    isOneFolder ? top.slice(0, -1) : ".",
    files.map((file) => ({ path: file.path.slice(isOneFolder ? top.length : 0), chunks: () => chunksOf(file) })),
  );
}
