import { html } from "./html.js";

const MOST_COLUMNS = 10;

// System fonts and no images, so that a page needs nothing but itself. Colour never carries a meaning alone.
export const STYLE = html`<style>
:root { --ink: #17212b; --soft: #4d5b69; --rule: #d3dae1; --wash: #f3f6f9; --brand: #14467a; --good: #17633a; --bad: #a32020; --bax: #9a4a00; }
* { box-sizing: border-box; }
html { -webkit-text-size-adjust: 100%; }
body { max-width: 62rem; margin: 0 auto; padding: 1.5rem 1.25rem 3rem; background: #fff; color: var(--ink);
  font: 1rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; overflow-wrap: anywhere; }
a { color: var(--brand); }
code { font: 0.875em ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; }
header { display: flex; gap: 1rem; justify-content: space-between; align-items: baseline; border-bottom: 3px solid var(--brand); padding-bottom: 0.75rem; }
header p { margin: 0; color: var(--soft); }
header a { white-space: nowrap; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2; }
h2 { margin: 2.25rem 0 0.5rem; font-size: 1.2rem; color: var(--brand); }
h3 { margin: 0; font-size: 1.05rem; }
p { margin: 0.5rem 0; }
.note, figcaption { color: var(--soft); font-size: 0.9rem; }
footer .note { margin-top: 1.5rem; }
.caution { margin: 1rem 0; padding: 0.7rem 1rem; border: 3px dashed #7a4b00; background: #fff3cd; color: #4a2e00; }
.caution strong { margin-right: 0.5rem; font-size: 1.15rem; letter-spacing: 0.05em; }
.verdict, .signed { margin: 1.25rem 0 0; padding: 0.9rem 1.25rem; border-left: 6px solid var(--brand); background: var(--wash); }
:is(.verdict, .signed).good { border-color: var(--good); }
:is(.verdict, .signed).unsure { border-color: var(--bax); background: #fff8e6; }
:is(.verdict, .signed).bad { border-color: var(--bad); }
.verdict p { margin: 0.2rem 0; }
.verdict p:first-child { font-size: 1.25rem; font-weight: 600; line-height: 1.3; text-wrap: balance; }
.open-points { padding-left: 1.25rem; }
.open-points code { color: var(--soft); white-space: nowrap; }
.controls { margin: 0; padding: 0; list-style: none; }
.controls li { display: grid; grid-template-columns: 1.25rem 7.5rem 1fr; gap: 0.5rem; padding: 0.35rem 0; border-bottom: 1px solid var(--rule); }
.controls .note { display: block; }
.passed, .failed { font-weight: 600; }
.passed { color: var(--good); }
.failed { color: var(--bad); }
.not-checked { color: var(--soft); }
.timeline, .cards, .signatures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: 1rem; margin: 0.75rem 0; padding: 0; list-style: none; }
.timeline li { border-top: 3px solid var(--brand); padding-top: 0.4rem; font-size: 0.9rem; }
.timeline strong, .timeline .note { display: block; }
.timeline strong { font-size: 1rem; }
.cards { grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); }
.cards div { border: 1px solid var(--rule); padding: 0.7rem 1rem; }
.cards dt { color: var(--soft); }
.cards dd { margin: 0; }
.cards dt + dd { font-size: 1.15rem; font-weight: 600; }
.signatures { margin-top: 2.25rem; row-gap: 2.25rem; }
.signed { margin: 0.75rem 0; padding: 0.5rem 1rem; font-weight: 600; }
.signer { margin-top: 1.25rem; font-weight: 700; }
.signatures li { border-top: 1px solid var(--ink); color: var(--soft); font-size: 0.9rem; }
.cause { margin: 1.25rem 0 2rem; }
.cause h3 code { margin-left: 0.4rem; color: var(--soft); font-weight: 400; white-space: nowrap; }
.cause table { font-size: 0.85rem; }
.receipt { margin: 1rem 0; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 0 2rem; align-items: start; }
.pair td { white-space: normal; }
.scroll { overflow-x: auto; margin: 0.5rem 0; }
:focus-visible { outline: 2px solid var(--brand); outline-offset: 2px; }
table { width: 100%; border-collapse: collapse; font-size: 0.925rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
td { white-space: nowrap; }
thead th { border-bottom: 2px solid var(--soft); color: var(--soft); font-size: 0.85rem; vertical-align: bottom; }
tfoot td { border-top: 2px solid var(--soft); border-bottom: 0; font-weight: 600; }
tr.cut { display: none; }
.figure { text-align: right; }
.figure + :not(.figure) { padding-left: 1rem; }
td.wide { white-space: normal; }
td.long { min-width: 11rem; white-space: normal; overflow-wrap: anywhere; }
.fingerprints { margin: 0.5rem 0; }
.fingerprints div { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: baseline; }
.fingerprints dd { margin: 0; }
.changes { overflow-wrap: anywhere; }
.inputs { margin: 0.5rem 0; }
.inputs div { margin-top: 0.5rem; break-inside: avoid; }
.inputs dd { margin: 0; }
figure { margin: 0.5rem 0; }
svg { display: block; overflow: visible; font-size: 0.8rem; }
svg text { fill: var(--soft); }
.plot { margin: 1.5rem 1rem 0.5rem 2.9rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.25rem 1.5rem; margin: 0; padding: 0; list-style: none; font-size: 0.9rem; }
.legend svg { display: inline-block; margin-right: 0.4rem; }
.grid { stroke: var(--rule); }
.band { fill: #dfe9f4; fill-opacity: 0.8; }
.cra { color: var(--brand); }
.bax { color: var(--bax); }
polyline { fill: none; stroke: currentColor; stroke-width: 2; vector-effect: non-scaling-stroke; }
polyline.bax { stroke-dasharray: 6 4; }
circle { fill: currentColor; }
@media screen and (max-width: 40rem) {
  body { padding: 1rem 0.75rem 2rem; }
  h1 { font-size: 1.4rem; }
  .verdict p:first-child { font-size: 1.15rem; }
  table { font-size: 0.85rem; }
  th, td { padding: 0.3rem 0.4rem; }
  .controls li { grid-template-columns: 1rem 6.75rem 1fr; font-size: 0.925rem; }
}
/* A container query cannot read a variable, but its em is the container's font size: so 1em is the width that the table needs. */
@media screen { .scroll { container-type: inline-size; font-size: var(--needs); } :is(.cause, .pair) .scroll { font-size: calc(0.9 * var(--needs)); } }
@container (width < 1em) {
  table, tbody, tfoot { display: block; }
  thead { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(6.5rem, 1fr)); gap: 0.2rem 0.5rem; padding: 0.5rem 0; border-top: 1px solid var(--rule); }
  tfoot tr { border-top: 2px solid var(--soft); }
  td, td.figure, td.figure + td:not(.figure), td.long, tfoot td { min-width: 0; padding: 0; border: 0; text-align: left; white-space: normal; overflow-wrap: anywhere; }
  td.long, td.wide { grid-column: 1 / -1; }
  td:empty { display: none; }
  td::before { display: block; color: var(--soft); font-size: 0.75rem; font-weight: 400; }
  ${Array.from({ length: MOST_COLUMNS }, (_, index) => html`td:nth-child(${index + 1})::before { content: var(--label-${index + 1}); } `)}
}
@page { margin: 16mm 14mm 18mm;
  @top-center { font: bold 11pt sans-serif; letter-spacing: 0.1em; }
  @bottom-left { font: 8pt sans-serif; white-space: pre-line; overflow-wrap: anywhere; }
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; white-space: nowrap; } }
@media print {
  html { font-size: 10pt; }
  body { max-width: none; padding: 0; }
  header a { display: none; }
  a { color: inherit; text-decoration: none; }
  h2 { margin-top: 1.5rem; }
  h2, h3, .lead, thead, tbody tr:first-child:not(:last-child) { break-after: avoid; }
  tr.cut { display: table-row; font-weight: 600; }
  p.cut { display: none; }
  footer, p, tr, li, figure, .verdict, .cards, .together, .scroll:not(:has(tr:nth-child(20))) { break-inside: avoid; }
  /* A browser may overrule "break-inside: avoid", but never cuts an inline block that fits on a sheet. */
  .sign-off { display: inline-block; width: 100%; }
  tfoot { display: table-row-group; }
  .scroll { overflow: visible; }
  th, td { padding: 0.15rem 0.35rem; }
  .cause table { font-size: 0.75rem; }
  table { font-size: 0.875rem; }
  td:not(.figure) { white-space: normal; }
  td.long { min-width: 6rem; }
}
</style>`;
