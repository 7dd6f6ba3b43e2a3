// Pairs expected lines with received ones under other keys, by the fewest differing fields.

import { CRA_MONTHS_TO_EXPIRY, isFuture } from "../../market/contracts.js";
import { entryOf, groupBy } from "../../shared/collections.js";
import { type Break, CAUSES, type Cause, contractsIn, type Finding } from "../compare/breaks.js";
import type { Evidence } from "../compare/evidence.js";
import { contentOf, type Line, type Pair } from "../compare/lines.js";
import { NO_CONTRACT } from "../entries.js";
import { differences, fieldsIn } from "../explain/differences.js";
import { labelBreaks } from "../explain/labels.js";
import { type End, GAPS, OPENED, type View } from "./views.js";

interface Link {
  readonly from: End;
  readonly to: End;
  readonly breaks: readonly Break[];
}

/** Lines that share so much are nearly always interchangeable, so only a few are tried. */
const MOST_TRIED = 16;

/** Which of account, contract, side and size may differ. A mark in another month may be at that month's prices. */
const MAY_DIFFER = {
  1: [[0], [1], [2], [1, 3]],
  2: [
    [0, 1],
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 3],
    [2, 3],
  ],
};

/** Pairs the lines that differ in exactly that many `fields`, where no other candidate is as near. */
export function pairNearest(open: readonly Pair[], view: View, fields: 1 | 2, evidence: Evidence): Finding[] {
  const [leaving, arriving] = [
    open.flatMap((pair) => view.leaving(pair, evidence)),
    open.flatMap((pair) => view.arriving(pair, evidence)),
  ];
  const links = [...candidates(leaving, arriving, fields)].flatMap(([from, others]) => {
    const near = [...others].flatMap((to) => linkBetween(from, to, view, fields, evidence));
    const fresh = near.filter(({ to }) => !isRepeat(to));
    return fresh.length > 0 || fields === 2 ? fresh : near;
  });
  // A line under its own key is as near as one that moved, and wins unless the moves account for everything.
  const arrivingAt = groupBy(arriving, ({ pair }) => pair);
  const involved = new Set(links.flatMap(({ from, to }) => [from.pair, to.pair]));
  const staying = leaving.flatMap((from) =>
    (involved.has(from.pair) || view === OPENED) && view !== GAPS
      ? (arrivingAt.get(from.pair) ?? []).flatMap((to) => linkBetween(from, to, view, 1, evidence))
      : [],
  );

  const chosen = connected([...links, ...staying]).flatMap((group) =>
    fields === 1 || group.length === 1 ? matchWhole(group) : [],
  );
  const used = new Set<Pair>();
  return chosen.flatMap(({ from, to, breaks }) => {
    // Under its own key, only a side can move: that of a position.
    if (from.pair === to.pair && !(view.isDerived && breaks[0]?.cause === "side-reversed")) return [];
    if (view === GAPS && (used.has(from.pair) || used.has(to.pair))) return [];
    used.add(from.pair).add(to.pair);
    // What is left of a line once its moved part is taken away is right, and goes with that part.
    const stayed = view.isDerived && (from.isPart || !arrivingAt.has(from.pair)) ? from.pair.received : undefined;
    const joined =
      view.isDerived && (to.isPart || view.leaving(to.pair, evidence).length === 0) ? to.pair.expected : undefined;
    const labels = [to.line, stayed].flatMap((line) => labelBreaks(from.line, line, evidence.terms));
    return {
      expected: [from.pair.expected, joined],
      rows: [...to.line.rows, ...(stayed?.rows ?? [])],
      breaks: [...breaks, ...labels],
    };
  });
}

const isRepeat = ({ pair, line }: End): boolean =>
  !!pair.taken && line.rows.every((row) => pair.taken?.some((other) => contentOf(other) === contentOf(row)));

function linkBetween(from: End, to: End, view: View, fields: number, evidence: Evidence): Link[] {
  const breaks = differences(from.line, to.line, evidence);
  // A price, or an account's total, has only two fields: something must be left to know it by.
  if (
    !breaks ||
    fieldsIn(breaks) !== fields ||
    (fields === 2 && (from.line.kind === "price" || from.line.contract === NO_CONTRACT))
  )
    return [];
  const isMove =
    from.pair === to.pair ||
    !view.isDerived ||
    breaks.every(({ field }) => ["account", "contract", "side"].includes(field));
  // One line too small and another too large by as much are two wrong quantities, unless they are two accounts'.
  return isMove && !(from.isPart && to.isPart && breaks[0]?.field !== "account") ? [{ from, to, breaks }] : [];
}

/** Lines are looked up by what they would have kept, so that matching takes time in proportion to the rows. */
function candidates(leaving: readonly End[], arriving: readonly End[], fields: 1 | 2): Map<End, Set<End>> {
  const found = new Map<End, Set<End>>();
  if (leaving.length === 0 || arriving.length === 0) return found;
  const isCounted = arriving.every(
    ({ line }) => line.side && line.quantity !== undefined && line.kind !== "mark-to-market",
  );
  const sizeOf = (line: Line): string =>
    `${isCounted ? line.quantity : (line.amount?.abs() ?? (line.kind === "price" ? line.price : contractsIn(line)))}`;
  const partsOf = (ends: readonly End[]) =>
    ends.map((end) => ({ end, parts: [end.line.account, end.line.contract.name, end.line.side, sizeOf(end.line)] }));
  const [ours, theirs] = [partsOf(leaving), partsOf(arriving)];
  for (const differing of MAY_DIFFER[fields]) {
    const keptBy = ({ parts }: (typeof ours)[number]): string =>
      parts.filter((_, at) => !differing.includes(at)).join("\0");
    const arrivals = groupBy(theirs, keptBy);
    for (const [kept, alike] of groupBy(ours, keptBy)) {
      const others = arrivals.get(kept) ?? [];
      for (const [at, { end }] of alike.entries()) {
        const tried =
          others.length > MOST_TRIED && fields === 1 ? others.slice(at, at + 2) : others.slice(0, MOST_TRIED);
        for (const other of tried) if (other.end.pair !== end.pair) entryOf(found, end, () => new Set()).add(other.end);
      }
    }
  }
  return found;
}

/** The links in groups that share no end. */
function connected(links: readonly Link[]): Link[][] {
  const linksAt = new Map([...groupBy(links, ({ from }) => from), ...groupBy(links, ({ to }) => to)]);
  const seen = new Set<Link>();
  const order = new Map(links.map((link, at) => [link, at]));
  return links.flatMap((first) => {
    if (seen.has(first)) return [];
    const group = new Set([first]);
    for (const link of group) {
      seen.add(link);
      for (const other of [link.from, link.to].flatMap((end) => linksAt.get(end) ?? [])) group.add(other);
    }
    return [[...group].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))];
  });
}

/** Where candidates are equally near, they are paired only if one cause, taken first, leaves none of them over. */
function matchWhole(group: readonly Link[]): Link[] {
  const ends = new Set(group.flatMap(({ from, to }) => [from, to])).size;
  const causeOf = ({ breaks }: Link): Cause | undefined => breaks[0]?.cause;
  for (const cause of CAUSES.filter((each) => group.some((link) => causeOf(link) === each))) {
    const rank = (link: Link): number => (causeOf(link) !== cause ? 2 : Number(!isAQuarterEarly(link)));
    const taken = new Set<End>();
    const chosen = group
      .toSorted((a, b) => rank(a) - rank(b))
      .filter(({ from, to }) => !taken.has(from) && !taken.has(to) && taken.add(from).add(to));
    if (taken.size === ends) return chosen;
  }
  return [];
}

/** The usual wrong month, since a CRA is named for the start of its quarter. */
const isAQuarterEarly = ({ from: { line: ours }, to: { line: theirs } }: Link): boolean =>
  isFuture(ours.contract) &&
  isFuture(theirs.contract) &&
  ours.contract.month - theirs.contract.month === CRA_MONTHS_TO_EXPIRY;
