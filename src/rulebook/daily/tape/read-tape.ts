// Tables and captures, to one day's tape.

import { Captures } from "../../../market/feed/capture.js";
import type { IsoDate } from "../../../shared/dates.js";
import type { Input } from "../../../shared/inputs.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { Time } from "../../../shared/times.js";
import { captureForm } from "../../../tables/containers/container.js";
import { type Source, withSource } from "../../../tables/containers/source.js";
import { findTables, forEachTable } from "../../../tables/layout/open-tables.js";
import { type Loaded, load, type ReadSettings } from "../../../tables/rows/context.js";
import { RowCount } from "../../../tables/rows/rows.js";
import type { Tape } from "../procedures/tape.js";
import { feedEventReader } from "./feed-events.js";
import { TAPE_SCHEMA } from "./schema.js";
import type { FeedSettlement } from "./session.js";
import { readTapeTable } from "./table-events.js";
import { TapeBuilder } from "./tape-builder.js";

interface TapeOptions {
  /** The tape's day, where the user has stated it. */
  readonly date: IsoDate | undefined;
  readonly close: Time;
}

interface ReadTape {
  readonly tape: Tape;
  /** Those of the tape's day that the feed carried. */
  readonly settlements: readonly FeedSettlement[];
}

/** The value is undefined after any error. */
export function readTape(
  files: readonly Input[],
  { date, close }: TapeOptions,
  settings: ReadSettings,
): Promise<Loaded<ReadTape | undefined>> {
  return load(settings, async (context) => {
    const { problems, inputs, host } = context;
    const builder = new TapeBuilder(date, close);
    const captures = new Captures("tape", context);
    const count = new RowCount();
    const readFile = async (source: Source): Promise<void> => {
      if (captureForm(source.head)) await captures.read(source, feedEventReader(source.name, builder));
      else {
        const tables = await findTables(source, TAPE_SCHEMA, context);
        const twin = inputs.find(({ sha256 }) => sha256 === source.sha256());
        if (twin) throw new Refusal("file-twice", { first: twin.name });
        await forEachTable(tables, context, (cells) => readTapeTable(cells, builder, count));
      }
      inputs.push({ role: "tape", name: source.name, sha256: source.sha256() });
    };
    for (const file of files) await problems.attempt(file.name, () => withSource(file, host, readFile));
    captures.finish();
    if (problems.errorCount > 0) return undefined;
    const read = builder.finish(problems);
    return problems.errorCount === 0 ? read : undefined;
  });
}
