// The exchange's rules for some contracts, as of one day.

import { loadSettings, type ReadingOptions } from "../../market/terms-file/settings.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { reportUnusedChoices } from "../../tables/doubts/across-files.js";
import { receiptsOf } from "../../tables/rows/context.js";
import type { ContractSheets } from "../results.js";
import { contractSheet } from "./contract-sheet.js";
import { type NamedContracts, scheduleNamed } from "./named-series.js";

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
