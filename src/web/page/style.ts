import { html } from "../../shared/drawing/html.js";

/** What the page adds to the style of the stored pages. */
export const PAGE_STYLE = html`<style>
:root { --edge: #8795a3; --bad-wash: #fdeeee; --warn-wash: #fff8e6; --good-wash: #e9f5ee; --brand-wash: #e6eef8; }
[hidden] { display: none !important; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
[tabindex="-1"]:focus:not(tr, li) { outline: 0; }
html:not(:has(.bar :focus)) { scroll-padding-top: calc(var(--bar-height) + 0.75rem); }
@media screen {
  html { font-size: 15px; }
  body { max-width: 112rem; padding: 0 1.5rem 2rem; background: var(--wash); font-family: "Segoe UI", -apple-system, BlinkMacSystemFont, Arial, sans-serif; }
}

/* Controls */
input, select, button, textarea { font: inherit; color: inherit; accent-color: var(--brand); }
input:not([type]), input[type="number"], select, textarea { max-width: 100%; min-height: 2.2rem; padding: 0.25rem 0.5rem; border: 1px solid var(--edge); border-radius: 4px; background: #fff; }
input[type="number"] { width: 4.5rem; }
button, .button { display: inline-block; position: relative; padding: 0.3rem 0.8rem; border: 1px solid var(--brand); border-radius: 4px; background: #fff; color: var(--brand); cursor: pointer; overflow-wrap: normal; }
button:hover, .button:hover { background: var(--brand-wash); }
button.main { background: var(--brand); color: #fff; font-weight: 600; }
button.main:hover { background: #0d3259; }
button.link { min-width: 24px; min-height: 24px; padding: 0 0.1rem; border: 0; background: none; text-decoration: underline; text-underline-offset: 0.15em; }
button[aria-disabled="true"], button[aria-disabled="true"]:hover { border-color: var(--edge); background: var(--wash); color: var(--soft); cursor: not-allowed; }
button[aria-expanded]:not(.link)::before { content: ""; display: inline-block; margin-right: 0.55rem; padding: 0.2rem; border: solid; border-width: 0 2px 2px 0; transform: translateY(-1px) rotate(-45deg); }
button[aria-expanded="true"]:not(.link)::before { transform: translateY(-3px) rotate(45deg); }
h3 > button, h3 > button:hover { padding: 0.2rem 0; border: 0; background: none; color: var(--ink); font-weight: 600; text-align: left; overflow-wrap: anywhere; }
.button:has(:focus-visible), .tasks label:has(:focus-visible) { outline: 2px solid var(--brand); outline-offset: 2px; }
summary { padding: 0.25rem 0; color: var(--brand); cursor: pointer; }
fieldset { min-width: 0; margin: 0; }
small { color: var(--soft); font-size: 0.85rem; font-weight: 400; }
#licences pre { font-size: 0.75rem; white-space: pre-wrap; }
.actions, .choosers, .toolbar, .ticks, .remedies, .line { display: flex; flex-wrap: wrap; gap: 0.5rem 0.75rem; align-items: center; }
.actions { margin: 0.75rem 0 0; column-gap: 1rem; }
.actions:empty, .toolbar:empty, .remedies:empty { display: none; }
.under { margin-top: 0.2rem; }
.under > .further { margin-left: auto; }
.toolbar { margin: 0.5rem 0; column-gap: 1.25rem; }
.ticks { margin: 0.5rem 0; padding: 0; border: 0; column-gap: 1.5rem; }
.ticks legend { padding: 0; font-weight: 600; }
.tick { display: inline-flex; gap: 0.4rem; align-items: center; min-height: 24px; }
.tick input { flex: none; width: 1.05rem; height: 1.05rem; margin: 0; }
.fields { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: 0.5rem 1rem; margin: 0.75rem 0 0; }
.field { display: grid; align-content: start; max-width: 100%; min-width: 0; }
.field > span { font-weight: 600; }
.fields .field > :is(input, select) { width: 100%; }
:is(.toolbar, .remedies, .panel) .field { display: flex; flex-wrap: wrap; gap: 0.25rem 0.5rem; align-items: center; }
.scrolling { position: relative; overflow-x: auto; }
.scrolling::-webkit-scrollbar { width: 10px; height: 10px; background: var(--wash); }
.scrolling::-webkit-scrollbar-thumb { border-radius: 5px; background: var(--edge); }
.remark, .offer { padding: 0.4rem 0.75rem; border-left: 4px solid var(--bax); background: var(--warn-wash); }
.offer { border-color: var(--brand); background: var(--brand-wash); }
dialog { max-width: min(30rem, 100% - 2rem); padding: 1rem 1.25rem; border: 1px solid var(--rule); border-radius: 6px; color: inherit; }
dialog::backdrop { background: #17212b88; }
.offer > button { margin-left: 0.5rem; }
.offer .actions { margin: 0.4rem 0 0.2rem; }
.sheets { min-width: 0; margin: 0.75rem 0; padding: 0; border: 0; }
.sheets legend { padding: 0; font-weight: 600; }
.sheets ul { margin: 0.25rem 0; padding: 0; list-style: none; }
.sheets li { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: center; padding: 0.2rem 0.75rem; border-left: 4px solid transparent; }
.sheets li strong { flex: 0 1 min(11rem, 30%); overflow-wrap: anywhere; }
.sheets li[data-fate="could-matter"] { border-color: var(--bax); background: var(--warn-wash); }

/* The top of the page */
#page > header { flex-wrap: wrap; align-items: center; padding: 1.1rem 0 0.9rem; border: 0; }
#page > header > div { flex: 1 1 22rem; }
#page > header h1 { color: var(--brand); font-size: 1.6rem; }
#page > header strong { color: var(--good); }
.tasks { display: flex; flex-wrap: wrap; padding: 3px; border: 1px solid var(--rule); border-radius: 6px; background: #fff; }
.tasks label { position: relative; padding: 0.25rem 0.9rem; border-radius: 4px; cursor: pointer; }
.tasks input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.tasks label:has(:checked) { background: var(--brand); color: #fff; font-weight: 600; }
.bar { position: sticky; top: 0; z-index: 3; display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; align-items: center; min-height: 3.2rem; padding: 0.4rem 1.25rem; border-radius: 6px; background: var(--brand); color: #fff; box-shadow: 0 2px 6px #0003; }
.bar[data-tone="good"] { background: var(--good); }
.bar[data-tone="unsure"] { background: #ffd666; color: #3d2600; }
.bar[data-tone="bad"] { background: var(--bad); }
.bar p { flex: 1 1 16rem; margin: 0; font-size: 1.1rem; font-weight: 600; }
.bar .failed { padding: 0 0.4rem; border-radius: 4px; background: #fff; }
.bar button { border-color: transparent; color: var(--ink); }
.bar :focus-visible { outline-color: currentColor; box-shadow: 0 0 0 6px #fff; }
#stage { min-width: 13rem; font-variant-numeric: tabular-nums; }
.step { margin-top: 1rem; padding: 1rem 1.25rem 1.1rem; border: 1px solid var(--rule); border-radius: 6px; background: #fff; }
.step > h2 { display: flex; gap: 0.6rem; align-items: center; margin: 0; color: var(--ink); }
.number { flex: none; width: 1.7rem; border-radius: 50%; background: var(--brand); color: #fff; font-size: 1rem; line-height: 1.7rem; text-align: center; }

/* Step 1 */
.boxes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr)); gap: 0.75rem 1rem; margin-top: 0.5rem; }
.box { padding: 0 0.8rem 0.3rem; border: 1px dashed var(--edge); border-radius: 6px; }
.box:has(li) { border: 1px solid var(--brand); }
.box:is(.over, :has(:focus)) { border-color: var(--brand); background: var(--brand-wash); }
.box legend { padding: 0 0.3rem; font-weight: 600; }
.box > .note { min-height: 3em; margin: 0; }
.box ul { margin: 0; padding: 0; list-style: none; }
.box li { display: flex; gap: 0.5rem; justify-content: space-between; align-items: center; padding: 0.15rem 0; border-top: 1px solid var(--rule); font-weight: 600; }
.box button, .box .button { font-size: 0.9rem; font-weight: 400; }
.box .button { padding: 0.2rem 0.5rem; }
.box .remark button { text-align: left; }
.choosers { column-gap: 0.4rem; }
.paste textarea { display: block; width: 100%; margin-bottom: 0.4rem; }

/* Step 2 */
.file { margin-top: 0.5rem; padding: 0.2rem 0.9rem; border: 1px solid var(--rule); border-left: 4px solid var(--tone); border-radius: 4px; --tone: var(--good); --tint: var(--good-wash); }
.file:is([data-state="unconfirmed"], [data-state="warned"], [data-state="unread"]) { --tone: var(--bax); --tint: var(--warn-wash); }
.file[data-state="refused"] { --tone: var(--bad); --tint: var(--bad-wash); }
.file h3 { font-size: 1rem; }
.file h4, .causes h4 { margin: 0.5rem 0 0.25rem; }
.line > :last-child { margin-left: auto; }
.badge { padding: 0.05rem 0.7rem; border-radius: 1rem; background: var(--tint); color: var(--tone); font-size: 0.9rem; font-weight: 600; }
.body { padding-bottom: 0.75rem; }
.beside { display: flex; flex-wrap: wrap; gap: 0 1.5rem; align-items: start; }
.beside > :first-child { flex: 1 1 36rem; min-width: 0; }
.figures h4 { contain: inline-size; }
.figures { flex: none; min-width: min(15rem, 100%); max-width: 100%; margin-top: 0.5rem; padding: 0.1rem 0.75rem 0.5rem; border-radius: 4px; background: var(--wash); }
.figures :is(td, th) { padding: 0.15rem 0.4rem; }
.sheet { font-size: 0.9rem; }
.sheet :is(td, th) { max-width: 22rem; padding: 0.15rem 0.5rem; overflow: hidden; border: 1px solid var(--rule); text-overflow: ellipsis; white-space: pre; vertical-align: middle; }
.sheet thead th { padding: 0.3rem; background: var(--wash); vertical-align: top; }
.sheet thead select { display: block; width: 100%; min-width: 5.5rem; max-width: none; min-height: 2rem; padding-inline: 0.2rem; field-sizing: content; color: var(--soft); font-weight: 400; }
.sheet thead [data-use="read"] select { border-color: var(--brand); background: var(--brand-wash); color: var(--brand); font-weight: 600; }
.sheet thead button { font-weight: 400; }
.sheet thead small { margin-left: 0.5rem; }
.sheet tbody th { width: 1%; background: var(--wash); color: var(--soft); font-weight: 400; }
.sheet tbody th label { display: flex; gap: 0.4rem; align-items: center; min-height: 24px; cursor: pointer; }
.sheet input { margin: 0; }
.sheet .header td { font-weight: 700; }
.sheet .aside td, .sheet .gap td { background: #eceff2; color: #586572; }
.sheet .gap td { padding-block: 0; font-size: 0.8rem; }
.sheet :is(td, th).fate { position: sticky; right: 0; width: 1%; color: var(--soft); font-size: 0.85rem; font-weight: 400; box-shadow: inset 1px 0 var(--rule); }
.sheet tr:not(.aside) td.fate { background: #fff; }
.sheet .fate button { margin-left: 0.5rem; }
.sheet :is(td.error, thead th.error, tr.error td) { background: var(--bad-wash); color: var(--bad); }
.sheet :is(td.warning, thead th.warning, tr.warning td) { background: var(--warn-wash); color: var(--bax); }
.sheet td:is(.error, .warning) { box-shadow: inset 0 0 0 2px; font-weight: 600; }
.sheet tr:focus { outline: 2px solid var(--brand); outline-offset: -2px; }
.panel { margin: 0.5rem 0; padding: 0.5rem 0.9rem 0.75rem; border: 1px solid var(--brand); border-radius: 4px; }
.panel .actions { margin: 0; }
.values { position: relative; max-height: 20rem; margin: 0.25rem 0; overflow: auto; }
.values table { width: auto; min-width: 60%; }
.values :is(td, th) { padding-block: 0.15rem; vertical-align: middle; }
.ruler { position: relative; box-sizing: content-box; margin: 0; font: 0.9rem/1.5 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; background: var(--wash); cursor: col-resize; }
.ruler i { position: absolute; top: 0; bottom: 0; border-left: 2px solid var(--brand); }
.cuts { margin-bottom: 0.5rem; }
.stated { display: flex; flex-wrap: wrap; gap: 0.35rem; margin: 0.4rem 0; padding: 0; list-style: none; font-size: 0.9rem; }
.stated li { padding: 0 0.3rem 0 0.7rem; border-radius: 1rem; background: var(--brand-wash); }
.stated button { text-decoration: none; font-weight: 700; }
.problems, .open { margin: 0; padding: 0; list-style: none; }
.problems li, .open li { margin: 0.5rem 0; padding: 0.4rem 0.75rem; border-radius: 4px; background: var(--wash); }
.problems p, .open p { margin: 0; }
.problems code, .open code { color: var(--soft); font-size: 0.75rem; white-space: nowrap; }
.problems .note { padding-block: 0.2rem; }
.problems .error { background: var(--bad-wash); }
.problems .error strong { color: var(--bad); }
.problems .warning, .open li { background: var(--warn-wash); }
.problems .warning strong { color: var(--bax); }
.remedies { margin-top: 0.4rem; }
[aria-busy="true"] :is(.problems, .figures) { opacity: 0.6; }

/* Step 3 */
#result .on-screen h3 { margin-top: 1.25rem; color: var(--brand); font-size: 1.15rem; }
#result .toolbar h3 { margin: 0; }
#result > .toolbar { margin-top: 1.25rem; }
#verdict.verdict { margin-top: 0.75rem; }
#verdict.verdict.good { background: var(--good-wash); }
#verdict.verdict.bad { background: var(--bad-wash); }
.open li { display: flex; flex-wrap: wrap; gap: 0.4rem 1rem; align-items: center; }
.open p { flex: 1 1 24rem; }
.causes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(30rem, 100%), 1fr)); gap: 0.75rem; margin: 0.5rem 0; padding: 0; list-style: none; }
.causes li { padding: 0.1rem 0.9rem 0.3rem; border: 1px solid var(--rule); border-radius: 4px; }
.causes p { margin: 0.2rem 0; }
#breaks th button { color: inherit; font-weight: inherit; text-decoration-style: dotted; }
/* With less room than this, rows stack as the full report's do. The headings that sort the breaks stay in sight. */
#result .on-screen .scroll { --needs: 40rem; }
@container (width >= 1em) { #breaks td.wide { min-width: 14rem; } }
@container (width < 1em) {
  td[data-label]:not(:empty)::before { content: attr(data-label); }
  #breaks thead { position: static; display: block; width: auto; height: auto; clip-path: none; }
  #breaks thead tr { display: flex; flex-wrap: wrap; gap: 0.1rem 0.6rem; padding-inline: 4px; }
  #breaks th { padding: 0; border: 0; }
}
[aria-sort="ascending"] button::after { content: " ▲"; }
[aria-sort="descending"] button::after { content: " ▼"; }
#sheet > div:first-of-type p { margin: 0; color: var(--soft); }
#sheet h3 { font-size: 1.5rem; }
#sheet h4 { margin: 2.25rem 0 0.5rem; font-size: 1.2rem; color: var(--brand); break-after: avoid; }
#sheet h5 { margin: 0; font-size: 1.05rem; break-after: avoid; }
#sheet h5 code { margin-left: 0.4rem; color: var(--soft); font-weight: 400; white-space: nowrap; }
@media screen {
  #sheet { max-width: 66rem; margin: 0 auto; padding: 1.5rem 2rem; border: 1px solid var(--rule); box-shadow: 0 1px 4px #0002; }
  #sheet.folded { display: none; }
}
@media screen and (max-width: 40rem) {
  body { padding-inline: 0.4rem; }
  .step, .bar, .file { padding-inline: 0.6rem; }
  .bar p { font-size: 0.95rem; }
  .box > .note { min-height: 0; }
  .sheet :is(td, th).fate { position: static; }
  #sheet { padding: 0; border: 0; box-shadow: none; }
}
@media print {
  body:has(#sheet) :is(#page > header, #page > footer, .bar, #step-1, #step-2, #title-3, .on-screen) { display: none; }
  body:has(#sheet) .step { margin: 0; padding: 0; border: 0; }
  .bar { position: static; border: 2px solid; background: none !important; color: var(--ink); box-shadow: none; }
  .tasks, #language, .choosers, .actions, #page > footer { display: none; }
}
</style>`;
