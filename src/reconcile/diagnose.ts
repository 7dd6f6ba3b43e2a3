// From the pairs that disagree to breaks with causes. A cause is named only when that mistake reproduces the figure.
import { entryOf, total } from "../domain/collections.js";
import { type Break, breakAt, CAUSES, type Cause, contractsIn, rowDifference } from "./compare/breaks.js";
import { type FigureDifference, figureDifferences } from "./compare/compare.js";
import type { Evidence } from "./compare/evidence.js";
import type { Line, Pair } from "./compare/lines.js";
import { ELIGIBILITY_RULES } from "./rules/eligibility.js";
import { FIGURE_CAUSES, figureCauses } from "./rules/figures.js";
import { asReceived, labelBreaks } from "./rules/ids.js";
import { MOVE_RULES } from "./rules/moves.js";
import { NETTING_RULES } from "./rules/netting.js";
import { onOpenedPart } from "./rules/opened-part.js";
import { extraContracts } from "./rules/quantity.js";
import { type Rule, without } from "./rules/rule.js";

/** A differing figure, and every cause that reproduces it. */
interface Symptom {
  readonly difference: FigureDifference;
  readonly causes: readonly Cause[];
}

export function diagnose(disagreeing: readonly Pair[], evidence: Evidence): Break[] {
  const causesOf = figureCauses(disagreeing, evidence);
  const symptoms = new Map<Line, Symptom[]>();
  const symptomsOf = (expected: Line, received: Line): Symptom[] =>
    entryOf(symptoms, received, () =>
      figureDifferences(expected, received, evidence.multiplier).map((difference) => ({
        difference,
        causes: causesOf(expected, difference),
      })),
    );

  // Each rule is first tried alone. Where two fit the same rows, the one that accounts for more rows then goes first.
  const rules = [
    ...NETTING_RULES,
    ...ELIGIBILITY_RULES,
    ...MOVE_RULES,
    ...MOVE_RULES.map(onOpenedPart),
    ...FIGURE_CAUSES.map((cause) => figureRule(cause, symptomsOf)),
  ];
  const tried = rules
    .map((rule) => ({ rule, findings: rule.find(disagreeing, evidence) }))
    .map((trial) => ({ ...trial, rows: total(trial.findings, ({ lines }) => lines.filter(Boolean).length) }))
    .sort((a, b) => b.rows - a.rows || CAUSES.indexOf(a.rule.cause) - CAUSES.indexOf(b.rule.cause));

  const breaks: Break[][] = [];
  let open = disagreeing;
  for (const { rule, findings: alone } of tried) {
    const findings = open === disagreeing ? alone : rule.find(open, evidence);
    breaks.push(findings.flatMap((finding) => finding.breaks));
    open = without(open, findings);
  }

  const ranking = tried.map(({ rule }) => rule.cause);
  breaks.push(
    open.flatMap(({ expected, received }) => {
      if (expected && received)
        return [
          ...remainingBreaks(expected, received, symptomsOf(expected, received), ranking, evidence),
          ...labelBreaks(expected, received),
        ];
      if (expected) return breakAt(expected, "missing", rowDifference(expected, undefined));
      return received ? breakAt(asReceived(received), "unexpected", rowDifference(undefined, received)) : [];
    }),
  );
  return breaks.flat();
}

/** Takes the pairs in which one cause reproduces every figure that differs. */
function figureRule(cause: Cause, symptomsOf: (expected: Line, received: Line) => Symptom[]): Rule {
  return {
    cause,
    find: (open) =>
      open.flatMap(({ expected, received }) => {
        if (!expected || !received) return [];
        const symptoms = symptomsOf(expected, received);
        if (!symptoms.every(({ causes }) => causes.includes(cause))) return [];
        const breaks = symptoms.map(({ difference }) => breakAt(expected, cause, difference));
        return { lines: [expected, received], breaks: [...breaks, ...labelBreaks(expected, received)] };
      }),
  };
}

/** A pair that no one rule accounts for: a wrong quantity, several mistakes on one row, or none that we know. */
function remainingBreaks(
  expected: Line,
  received: Line,
  symptoms: readonly Symptom[],
  ranking: readonly Cause[],
  evidence: Evidence,
): Break[] {
  const extra = extraContracts(expected, received, evidence);
  const [first] = symptoms;
  if (extra !== undefined && first) {
    const { money } = rowDifference(expected, received);
    return [breakAt(expected, "quantity", { ...first.difference, money, contracts: Math.abs(extra) })];
  }
  // A net position that is short where it should be long has one wrong quantity, not two.
  const hasCrossed = (expected.long === 0 && received.short === 0) || (expected.short === 0 && received.long === 0);
  if (hasCrossed)
    return [
      breakAt(expected, "quantity", {
        ...rowDifference(expected, received),
        contracts: contractsIn(expected) + contractsIn(received),
      }),
    ];
  const likeliest = ({ causes }: Symptom): Cause | undefined => ranking.find((cause) => causes.includes(cause));
  const isPricedSoundly =
    !expected.amount && symptoms.every((symptom) => !symptom.difference.figure || likeliest(symptom));
  return symptoms.map((symptom) => {
    const cause = symptom.difference.figure ? likeliest(symptom) : isPricedSoundly ? "quantity" : undefined;
    return breakAt(expected, cause ?? "unexplained", symptom.difference);
  });
}
