// The list that --reporting-threshold asks for, shared by the terminal and the pages.

import type { Wording } from "../../languages/english.js";
import { type DrawnTable, figure, id, table, text } from "../../shared/drawing/table.js";
import { textIn } from "../../shared/wording/messages.js";
import type { Plan } from "../plan.js";
import type { Run } from "../run.js";
import { reportableAccounts } from "./reportable.js";

/** No CSV file holds this list, so far more of it is shown than of any other. */
const MOST_SHOWN = 1_000;

interface ReportableListing {
  readonly heading: string;
  readonly lead: string;
  readonly table: DrawnTable;
}

/** Undefined for a run that was given no threshold. */
export function reportableListing(plan: Plan, run: Run, words: Wording): ReportableListing | undefined {
  const { reportingThreshold: threshold } = run;
  if (threshold === undefined) return undefined;
  const { reportable: say, label, format } = words;
  const accounts = reportableAccounts(plan, threshold);
  const newly = accounts.filter(({ isNew }) => isNew).length;
  const summary = say.summary(threshold, accounts.length, newly);
  return {
    heading: say.heading,
    lead: accounts.length > MOST_SHOWN ? `${summary} ${textIn(words.medium, say.firstOnly(MOST_SHOWN))}` : summary,
    table: table(accounts.slice(0, MOST_SHOWN), [
      id(label.member, ({ account }) => account.member),
      id(label.account, ({ account }) => account.id),
      figure(label.long, ({ long }) => format.count(long)),
      figure(label.short, ({ short }) => format.count(short)),
      text(say.since, ({ isNew }) => (isNew ? say.newly : say.already)),
    ]),
  };
}
