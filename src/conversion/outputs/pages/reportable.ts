import type { Content } from "../../../shared/drawing/html.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import { reportableListing } from "../reportable-table.js";
import { lead, type PageSource, section } from "./page.js";

export function reportableSection({ plan, run, words }: PageSource): Content {
  const listing = reportableListing(plan, run, words);
  return listing && section(listing.heading, lead(listing.lead), tableHtml(listing.table, listing.heading, words));
}
