// The rows above a cancelled row that have its trade id. A whole file may have one id, so each line is looked at once,
// and not again for each cancellation.

import { entryOf, firstIndexWhere, groupBy } from "../../shared/collections.js";
import type { Entry } from "../entries.js";
import { figuresKey, sourceKey } from "./equal-rows.js";

const idKey = ({ file, sameId }: Entry): string => `${file}\0${sameId?.id}`;

/** Gives a function that finds the nearest of the `booked` rows with a cancellation's id and figures. It gives each once. */
export function originalFinder(booked: readonly Entry[]): (cancellation: Entry) => Entry | undefined {
  const onLine = groupBy(booked, sourceKey);
  /** For each id, how many of its lines have been looked at. */
  const seen = new Map<string, number>();
  /** By id and figures: the rows not yet given, each with the place of its line among those of the id. */
  const waiting = new Map<string, { readonly row: Entry; readonly place: number }[]>();
  const given = new Set<Entry>();

  return (cancellation) => {
    const { file, sameId: { lines = [], above = 0 } = {} } = cancellation;
    const id = idKey(cancellation);
    const equalTo = (row: Entry) => entryOf(waiting, `${id}\0${figuresKey(row)}`, () => []);
    for (let place = seen.get(id) ?? 0; place < above; seen.set(id, ++place))
      for (const row of onLine.get(sourceKey({ file, line: lines[place] })) ?? []) equalTo(row).push({ row, place });

    const equal = equalTo(cancellation);
    for (let at = firstIndexWhere(equal, ({ place }) => place >= above) - 1; at >= 0; at--) {
      const row = equal.splice(at, 1)[0]?.row;
      if (!row || given.has(row)) continue;
      given.add(row);
      return row;
    }
    return undefined;
  };
}

/** Gives a test of whether any of `rows` stands above a cancelled row, and has its id. */
export function sameIdTest(rows: readonly Entry[]): (cancellation: Entry) => boolean {
  const sources = new Set(rows.map(sourceKey));
  const firstPlaces = new Map<string, number>();
  return (cancellation) => {
    const { file, sameId: { lines = [], above = 0 } = {} } = cancellation;
    const first = entryOf(firstPlaces, idKey(cancellation), () =>
      lines.findIndex((line) => sources.has(sourceKey({ file, line }))),
    );
    return first >= 0 && first < above;
  };
}
