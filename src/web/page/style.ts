import { html } from "../../report/pages/html.js";

/** What the form adds to the style of the stored pages. */
export const PAGE_STYLE = html`<style>
[hidden] { display: none !important; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
input, select, button { font: inherit; color: inherit; }
input:not([type]), select { max-width: 100%; min-height: 2.25rem; padding: 0.3rem 0.5rem; border: 1px solid var(--soft); border-radius: 4px; background: #fff; }
button, .button { display: inline-block; position: relative; padding: 0.35rem 0.8rem; border: 1px solid var(--brand); border-radius: 4px; background: #fff; color: var(--brand); cursor: pointer; overflow-wrap: normal; }
button:hover, .button:hover { background: var(--wash); }
button.main { padding-inline: 1.25rem; background: var(--brand); color: #fff; font-weight: 600; }
.button:has(:focus-visible) { outline: 2px solid var(--brand); outline-offset: 2px; }
summary { padding: 0.25rem 0; cursor: pointer; }
pre { font-size: 0.75rem; white-space: pre-wrap; }
fieldset { min-width: 0; margin: 0; }
.private { margin: 1rem 0; padding: 0.6rem 1rem; border-left: 6px solid var(--good); background: var(--wash); }
.tasks { display: flex; flex-wrap: wrap; gap: 0.25rem 1.5rem; padding: 0; border: 0; font-size: 1.1rem; font-weight: 600; }
.tasks label, .flag { display: flex; gap: 0.5rem; align-items: center; padding: 0.25rem 0; }
.slots, .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr)); gap: 0.75rem 1rem; margin: 0.75rem 0; }
.slot { padding: 0 0.9rem 0.5rem; border: 2px dashed #8795a3; border-radius: 6px; }
.slot:has(li) { border-style: solid; border-color: var(--brand); }
.slot.over { border-color: var(--good); background: var(--wash); }
.slot legend { padding: 0 0.3rem; font-weight: 600; }
.slot > .note { min-height: 3em; margin: 0.1rem 0; }
.slot ul { margin: 0; padding: 0; list-style: none; }
.slot li { display: flex; gap: 0.5rem; justify-content: space-between; align-items: center; padding: 0.25rem 0; border-top: 1px solid var(--rule); font-weight: 600; }
.slot button, .slot .button { padding: 0.2rem 0.5rem; font-size: 0.9rem; font-weight: 400; }
.choosers, .actions, #working { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; }
.actions { margin: 1rem 0 0.5rem; column-gap: 0.75rem; }
.actions span { max-width: 100%; }
.fields label, .question label { display: block; }
.fields > div { display: grid; grid-row: span 3; grid-template-rows: subgrid; row-gap: 0; }
.fields label { align-self: end; }
.fields input, .fields select { width: 100%; }
.fields .note { margin: 0.1rem 0 0; }
.option { white-space: nowrap; }
label code, .problems code { color: var(--soft); white-space: nowrap; }
.state { margin-top: 1rem; border-top: 1px solid var(--rule); }
#status { font-weight: 600; }
#status[data-state="none"] { color: var(--soft); font-weight: 400; }
#status[data-state="refused"], #status[data-state="disagreed"] { color: var(--bad); }
#status[data-state="warned"] { color: var(--bax); }
#status[data-state="done"] { color: var(--good); }
#stage { min-width: 13rem; font-variant-numeric: tabular-nums; }
[aria-busy="true"] .problems, [aria-busy="true"] #save-profile { visibility: hidden; }
:is(#verdict, #reading, #result) > section > h2 { margin-top: 1.5rem; }
.problems { margin: 0; padding: 0; list-style: none; }
.problems li { margin: 0.5rem 0; padding: 0.3rem 0.75rem; border-left: 4px solid var(--rule); }
.problems .error { border-color: var(--bad); }
.problems .warning { border-color: var(--bax); }
.question { margin: 0.5rem 0; padding: 0.6rem 0.9rem; background: var(--wash); }
.question select { width: 30rem; margin-top: 0.25rem; }
.file { border-bottom: 1px solid var(--rule); }
.columns { table-layout: fixed; margin: 0.5rem 0; }
.columns td, .columns th { vertical-align: middle; white-space: normal; overflow-wrap: anywhere; }
.columns select { width: 100%; }
#sheet { margin-top: 1rem; padding: 1rem 1.25rem; border: 1px solid var(--rule); }
#sheet > div:first-of-type p { margin: 0; color: var(--soft); }
#sheet h3 { font-size: 1.5rem; }
#sheet h4 { margin: 2.25rem 0 0.5rem; font-size: 1.2rem; color: var(--brand); break-after: avoid; }
#sheet h5 { margin: 0; font-size: 1.05rem; break-after: avoid; }
#sheet h5 code { margin-left: 0.4rem; color: var(--soft); font-weight: 400; white-space: nowrap; }
@media (max-width: 40rem) {
  .columns thead { display: none; }
  .columns tr { display: grid; padding: 0.4rem 0; border-bottom: 1px solid var(--rule); }
  .columns td, .columns th { padding: 0.1rem 0; border: 0; }
}
@media (max-width: 40rem), print {
  #sheet { padding: 0; border: 0; }
  .slot > .note { min-height: 0; }
}
@media print {
  header, footer, form, .private, .state, .actions, #reading, #result > section > h2, main:has(#sheet) #verdict { display: none; }
}
</style>`;
