import type { Wording } from "../../languages/english.js";
import { type Html, html, tableRow } from "./html.js";
import type { Column, DrawnTable } from "./table.js";

/** Past this length an id wraps, rather than push its table off the page. */
const LONG_ID = 24;
/** In rem: a character of the widest common font, and the space between two columns. */
const [CHARACTER, GAP] = [0.6, 1.3];
/** In characters: the least that a cell which may wrap is given. */
const WRAPPED = 20;

function classOf(text: string, column: Column | undefined) {
  const kind = column?.kind;
  if (text.length > (kind === "wide" ? 2 * LONG_ID : LONG_ID) && kind !== "text") return "long";
  return kind === "figure" || kind === "wide" ? kind : "";
}

/** In rem. A heading wraps between its words. */
function widthNeeded({ columns, rows, total = [] }: DrawnTable): number {
  const widths = columns.map((column, index) => {
    let most = Math.max(total[index]?.length ?? 0, ...column.label.split(/[ -]/).map((word) => word.length));
    for (const row of rows) {
      const text = row[index] ?? "";
      if (text.length > most)
        most = Math.max(
          most,
          ["long", "wide"].includes(classOf(text, column)) ? Math.min(text.length, WRAPPED) : text.length,
        );
    }
    return most * CHARACTER + GAP;
  });
  return Math.ceil(widths.reduce((sum, width) => sum + width));
}

/**
 * Where there is less room than it needs, each row becomes a block of labelled cells, so that no heading is cut off.
 * A table that still does not fit scrolls by itself, so it takes the keyboard's focus and has a name.
 */
export function tableHtml(table: DrawnTable, name: string, words: Wording, csvFile = ""): Html {
  const { columns, rows, total, count } = table;
  if (count === 0) return html`<p>${words.word.none}</p>\n`;
  const row = (cells: readonly string[]): Html => tableRow(cells, (text, index) => classOf(text, columns[index]));
  const head = columns.map(({ label, kind }) => html`<th scope="col" class="${kind}">${label}</th>`);
  const labels = columns.map(({ label }, index) => `--label-${index + 1}: "${label}"`).join("; ");
  // On paper this stands in the table's head, which every sheet repeats.
  const [isCut, cutNote] = [count > rows.length, words.run.firstRows(rows.length, count)];
  return html`<div class="scroll" role="region" tabindex="0" aria-label="${name}" style="--needs: ${widthNeeded(table)}rem"><table style="${labels}">
<thead>${isCut && html`<tr class="cut"><td colspan="${columns.length}">${cutNote} ${csvFile}.</td></tr>`}<tr>${head}</tr></thead>
<tbody>
${rows.map(row)}</tbody>${total && html`<tfoot>${row(total)}</tfoot>`}
</table></div>
${isCut && html`<p class="note cut">${cutNote} <a href="${csvFile}">${csvFile}</a>.</p>\n`}`;
}
