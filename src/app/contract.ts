// The exchange's rules for some contracts, as of one day.

import type { IsoDate } from "../domain/dates.js";
import type { Host } from "../domain/host.js";
import { contractSheet } from "../exchange/contract-sheet.js";
import { reportUnusedChoices } from "../read/doubts/across-files.js";
import { receiptsOf } from "../read/table/context.js";
import type { ContractSheets } from "../report/rulebook.js";
import type { NamedContracts } from "./named-series.js";
import { scheduleNamed } from "./named-series.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";
import type { ReadingOptions } from "./settings.js";
import { loadSettings } from "./settings.js";

interface ContractOptions extends ReadingOptions, NamedContracts {
  /** Day T, unless given. */
  readonly on?: IsoDate | undefined;
}

export function showContracts(options: ContractOptions, host: Host): Promise<Outcome<ContractSheets>> {
  return outcomeOf(async (problems) => {
    const { settings } = (await loadSettings(options, host, problems)) ?? {};
    if (!settings) return undefined;
    const { terms } = settings;
    const { scheduled, announcements, loaded } = await scheduleNamed(options, settings, problems);
    reportUnusedChoices(loaded, settings.options, problems);
    if (problems.errorCount > 0) return undefined;
    const day = options.on ?? terms.conversionDate;
    const sheets = scheduled.map((contract) => contractSheet(contract, day, terms, announcements));
    return { day, sheets, terms, receipts: receiptsOf(loaded) };
  });
}
