// The contracts that a user names, to their dates.

import { parseSymbol } from "../../market/columns/symbols.js";
import { type Series, seriesOf } from "../../market/series.js";
import type { Terms } from "../../market/terms.js";
import { daysFrom } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import { Fault, type Place, type Problems } from "../../shared/problems/problem.js";
import type { Loaded, ReadSettings } from "../../tables/rows/context.js";
import { readAnnouncements } from "./announcements.js";
import type { ScheduledSeries } from "./contract-sheet.js";
import { scheduleOf } from "./products.js";
import type { Announcements, Period } from "./schedules.js";

export interface NamedContracts {
  /** In any spelling. */
  readonly contracts: readonly string[];
  readonly announcements?: Input | undefined;
}

export interface Named {
  /** Each once, in the order given. Those at fault are reported, and left out. */
  readonly scheduled: readonly ScheduledSeries[];
  readonly announcements: Announcements;
  readonly loaded: readonly Loaded<unknown>[];
}

/** Fixed announcements are five to eight weeks apart, give or take a few days. */
const [SHORTEST_OIS_DAYS, LONGEST_OIS_DAYS] = [30, 66];

/** What vendors call COA. A book keeps such a symbol as it is written, since that is how stored folders list it. */
const VENDORS_COA = /(?<![a-z])(OOR|OAC)/i;

export function seriesNamed(value: string, terms: Terms, problems: Problems): Series | undefined {
  const symbol = parseSymbol(value.trim().replace(VENDORS_COA, "COA"), terms);
  const series = symbol instanceof Fault || "root" in symbol ? undefined : seriesOf(symbol);
  if (!series) problems.error("contract-no-rules", { value });
  return series;
}

export async function scheduleNamed(named: NamedContracts, settings: ReadSettings, problems: Problems): Promise<Named> {
  const loaded = named.announcements && (await readAnnouncements(named.announcements, settings));
  if (loaded) problems.include(loaded.problems);
  const announcements = loaded?.value;
  const scheduled: ScheduledSeries[] = [];
  for (const series of new Set(
    named.contracts.flatMap((value) => seriesNamed(value, settings.terms, problems) ?? []),
  )) {
    const isOis = series.product === "OIS";
    if (isOis && !loaded) problems.error("option-needed", { contract: series.name, option: "announcements" });
    if (isOis && !announcements) continue;
    const place = isOis ? { file: named.announcements?.name } : {};
    const schedule = scheduleOf(series, announcements);
    if (schedule instanceof Fault) {
      problems.error(schedule.code, schedule.facts, place);
      continue;
    }
    if (isOis && schedule.period) checkSpacing(series, schedule.period, place, problems);
    scheduled.push({ series, ...schedule });
  }
  return { scheduled, announcements: announcements ?? [], loaded: loaded ? [loaded] : [] };
}

/** A date that is missing from the file, or an emergency one that is not marked, shows in the period's length. */
function checkSpacing({ name }: Series, { start, end }: Period, place: Place, problems: Problems): void {
  const days = daysFrom(start, end).length;
  if (days < SHORTEST_OIS_DAYS || days > LONGEST_OIS_DAYS)
    problems.warn("announcements-spacing", { contract: name, start, end, days }, place);
}
