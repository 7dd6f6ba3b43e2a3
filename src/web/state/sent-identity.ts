// What the clearing house sent. A member's archive and each of its amendments are all named after the member, such as
// 0478.zip, so only their manifests tell them apart.

import { joinBytes, utf8Text } from "../../shared/bytes.js";
import { LIMITS } from "../../shared/limits.js";
import { packedFiles } from "../../tables/containers/zip/files.js";
import type { Picked } from "../protocol.js";

const MANIFEST = "manifest.json";

/**
 * `files` are one archive, or the files of one folder. All runs have the same identity, since a member reconciles with
 * only one, but each amendment has its own. Anything else has none.
 */
export async function sentIdentity(files: readonly Picked[]): Promise<string | undefined> {
  try {
    const manifest = await manifestIn(files);
    const { tool, mode } = JSON.parse(manifest);
    if (tool !== "bax-cra") return undefined;
    return mode === "amendment" ? manifest : mode === "convert" || mode === "dry-run" ? "run" : undefined;
  } catch {
    // It has no manifest that can be read. If it is damaged, the reconciliation says so.
    return undefined;
  }
}

async function manifestIn(files: readonly Picked[]): Promise<string> {
  const archive = files.find(({ path, content }) => /^[^/]*\.zip$/i.test(path) && content.size <= LIMITS.fileBytes);
  if (!archive) return files.find(({ path }) => path.replace(/^[^/]*\//, "") === MANIFEST)?.content.text() ?? "";
  const packed = packedFiles(new Uint8Array(await archive.content.arrayBuffer()));
  return utf8Text(joinBytes([...(packed.find(({ path }) => path === MANIFEST)?.chunks() ?? [])]));
}
