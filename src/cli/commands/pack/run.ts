// What the command pack takes and prints. It is loaded only for that command.

import { type ComparisonWording, withComparison } from "../../../folders/compare/outputs/words.js";
import { type Packed, pack } from "../../../folders/pack/pack.js";
import { folderCautions } from "../../../folders/verify/verification.js";
import { folderOutput } from "../../../node/output.js";
import { folderOrArchive } from "../../../node/stored-folder.js";
import { id, table, text } from "../../../shared/drawing/table.js";
import { replyTo, type Session } from "../../shell/command.js";
import { publicKeyOf } from "../../shell/inputs.js";
import type { Arguments } from "../../shell/options.js";
import { cautionLines, indented, paragraphs, tableLines } from "../../shell/terminal.js";

export async function runPacking({ subject, out = "", key }: Arguments, { host, words }: Session) {
  const options = {
    out: folderOutput(out, [subject]),
    key: await publicKeyOf(key),
    folder: await folderOrArchive(subject),
  };
  return replyTo(await pack(options, host), {
    text: (packed) => packedText(packed, out, withComparison(words)),
    json: ({ archives, state }) => ({ out, written: state === "written", archives }),
  });
}

function packedText({ source, archives, state }: Packed, out: string, words: ComparisonWording): string {
  const { comparison: say, label } = words;
  const listing = table(archives, [
    id(label.member, ({ member }) => member),
    text(label.file, ({ file }) => file),
    text(label.fingerprint, ({ fingerprint }) => fingerprint),
  ]);
  return paragraphs(
    [cautionLines(folderCautions(source, words)), state === "written" ? say.packed(out) : say.alreadyPacked(out)],
    indented(tableLines(listing, words)),
    archives.length > 0 && say.sendEach,
  );
}
