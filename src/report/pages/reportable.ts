import { reportableListing } from "../reportable-table.js";
import type { Content } from "./html.js";
import { lead, type Sheet, section } from "./page.js";
import { tableHtml } from "./table-html.js";

export function reportableSection({ plan, run, words }: Sheet): Content {
  const listing = reportableListing(plan, run, words);
  return listing && section(listing.heading, lead(listing.lead), tableHtml(listing.table, listing.heading, words));
}
