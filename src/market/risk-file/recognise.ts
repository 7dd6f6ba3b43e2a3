// Whether a file is a risk-array file. They are usually sent zipped.

import { containerOf } from "../../tables/containers/container.js";
import { gunzipped } from "../../tables/containers/gzip.js";
import { allBytes, type Source, withBytes } from "../../tables/containers/source.js";

export const isRiskFile = ({ head }: Source): boolean => ["risk-array", "span-xml"].includes(containerOf(head));

/** The risk-array file that a zip holds, what a gzip holds, or else the same bytes. */
export async function unzippedRiskFile(source: Source): Promise<Source> {
  const container = containerOf(source.head);
  if (container === "gzip") return withBytes(source, await gunzipped(await allBytes(source)));
  if (container !== "zip") return source;
  const bytes = await allBytes(source);
  return { ...withBytes(source, bytes), ...(await import("./zipped.js")).riskFileIn(bytes) };
}
