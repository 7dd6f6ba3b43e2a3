// Whether a file is a risk-array file. They are usually sent zipped.

import { bytesInput } from "../../domain/inputs.js";
import { containerOf } from "../containers/container.js";
import type { Source } from "../containers/source.js";
import { allBytes } from "../containers/source.js";

export const isRiskFile = ({ head }: Source): boolean => ["risk-array", "span-xml"].includes(containerOf(head));

/** The risk-array file that a zip holds, or else the same bytes. The hash stays that of the file that was given. */
export async function unzippedRiskFile(source: Source): Promise<Source> {
  if (containerOf(source.head) !== "workbook") return source;
  const bytes = await allBytes(source);
  const unzipped = (await import("./zipped.js")).riskFileIn(bytes);
  return { ...source, ...(unzipped ?? { chunks: bytesInput(source.name, bytes).chunks() }) };
}
