// In a position file, a new CRA is mixed with any that the account already held. A mistake in booking it
// moves only the new part, so the move rules are given a view of the book with the old part taken out.
import { afterNetting, type Holding, type Sides } from "../../domain/positions.js";
import { eitherOf, type Line, type Pair } from "../compare/lines.js";
import { sidesOf } from "./netting.js";
import type { Rule } from "./rule.js";

/** What must have been opened for `held` to become `now`. Undefined if nothing could have. */
function openedPart(now: Sides, held: Holding): Sides | undefined {
  const [long, short] = [now.long - held.long, now.short - held.short];
  if (held.account.netting === "gross") return long >= 0 && short >= 0 ? { long, short } : undefined;
  return now.long > 0 && now.short > 0 ? undefined : afterNetting({ long, short }, "net");
}

export function onOpenedPart(rule: Rule): Rule {
  return {
    cause: rule.cause,
    find(open, evidence) {
      const standsFor = new Map<Line | undefined, (Line | undefined)[]>();
      const positions = open.filter((pair) => eitherOf(pair).kind === "position");
      const view = positions.map((pair): Pair => {
        const line = eitherOf(pair);
        const held = line.contract.kind === "CRA" ? evidence.holding(line, line.contract) : undefined;
        const [ours, theirs] = [pair.expected, pair.received].map((whole) => held && openedPart(sidesOf(whole), held));
        if (!ours || !theirs) return pair;
        const partLine = (whole: Line | undefined, part: Sides): Line | undefined =>
          part.long + part.short > 0 ? { ...line, rows: whole?.rows ?? [], ...part } : undefined;
        const [expected, received] = [partLine(pair.expected, ours), partLine(pair.received, theirs)];
        // A side on which nothing was opened is accounted for together with the other.
        if (expected) standsFor.set(expected, received ? [pair.expected] : [pair.expected, pair.received]);
        if (received) standsFor.set(received, expected ? [pair.received] : [pair.expected, pair.received]);
        return { expected, received };
      });
      if (standsFor.size === 0) return [];
      return rule
        .find(view, evidence)
        .map(({ lines, breaks }) => ({ breaks, lines: lines.flatMap((line) => standsFor.get(line) ?? [line]) }));
    },
  };
}
