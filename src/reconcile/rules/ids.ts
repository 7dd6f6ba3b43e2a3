// id-reformatted: the member or account lost its leading zeros or changed case.
import type { Plan } from "../../convert/plan.js";
import { entryOf, groupBy } from "../../domain/collections.js";
import { looseId } from "../../domain/positions.js";
import type { Entry } from "../../domain/received.js";
import { type Break, breakAt } from "../compare/breaks.js";
import { detailDifferences, groupedLabels } from "../compare/compare.js";
import type { Line } from "../compare/lines.js";

/** A received row filed under the book's ids, which remembers how it came. */
interface Restored extends Entry {
  readonly asReceived?: Entry;
}

/** Gives the book's id for one that is not in the book, if exactly one looks like it. */
function restorer(ids: Iterable<string>): (id: string) => string {
  const known = new Set(ids);
  let alike: Map<string, string[]> | undefined;
  return (id) => {
    if (known.has(id)) return id;
    alike ??= groupBy(known, looseId);
    const [only, another] = alike.get(looseId(id)) ?? [];
    return only === undefined || another !== undefined ? id : only;
  };
}

/** Restores ids before any matching, so that a row with a reformatted id and a wrong figure shows both. */
export function restoreIds(entries: readonly Entry[], plan: Plan): Restored[] {
  const restoreMember = restorer(plan.members.map(({ member }) => member));
  const accountRestorers = new Map<string, (id: string) => string>();
  const accountsOf = (id: string): string[] =>
    plan.members.find(({ member }) => member === id)?.before.map(({ account }) => account.id) ?? [];
  return entries.map((entry) => {
    const member = restoreMember(entry.member);
    const account = entryOf(accountRestorers, member, () => restorer(accountsOf(member)))(entry.account);
    return member === entry.member && account === entry.account
      ? entry
      : { ...entry, member, account, asReceived: entry };
  });
}

/** A line that matches nothing is reported under the ids it came with. */
export function asReceived(line: Line): Line {
  const { member, account } = (line.rows[0] as Restored | undefined)?.asReceived ?? line;
  return { ...line, member, account };
}

/** What else is wrong with a received line once it has been matched: its ids, its other names, and a trade's details. */
export function labelBreaks(expected: Line, received: Line): Break[] {
  const breaks = detailDifferences(expected, received).map((difference) =>
    breakAt(expected, "unexplained", difference),
  );
  // A row booked in another month is already one break, whatever its other columns say.
  if (received.contract === expected.contract) breaks.push(...misnamingBreaks(expected, received));
  const restored = (received.rows as readonly Restored[]).filter((row) => row.asReceived);
  if (restored.length === 0) return breaks;
  // A row that lost the zeros of both ids has had one accident, and is one break.
  const fieldOf = (row: Restored) => (row.asReceived?.account === row.account ? "member" : "account");
  for (const [field, rows] of groupBy(restored, fieldOf)) {
    const differences = groupedLabels(rows, received, field, received[field], (row) => row.asReceived?.[field]);
    breaks.push(...differences.map((difference) => breakAt(expected, "id-reformatted", difference)));
  }
  return breaks;
}

function misnamingBreaks(expected: Line, received: Line): Break[] {
  const rows = received.rows.filter((row) => row.misnamed);
  const first = rows[0]?.misnamed;
  if (!first) return [];
  const cause = first.received.kind === first.expected.kind ? "wrong-month" : "unexplained";
  return groupedLabels(rows, received, "contract", first.expected.name, (row) => row.misnamed?.received.name).map(
    (difference) => breakAt(expected, cause, difference),
  );
}
