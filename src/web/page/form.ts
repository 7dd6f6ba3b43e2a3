// The markup of the page before any result: its heading and its form.

import { groupBy, keysOf } from "../../domain/collections.js";
import type { Html } from "../../report/pages/html.js";
import { html } from "../../report/pages/html.js";
import type { WebWording } from "../../wording/web.js";
import { WEB_WORDING } from "../../wording/web.js";
import type { OptionName, Picked, Slot } from "../protocol.js";
import type { State } from "./state.js";

/** What each place takes. */
export const TAKES: Record<Slot, "one" | "files" | "folders"> = {
  positions: "files",
  prices: "files",
  received: "folders",
  accounts: "one",
  profile: "one",
  terms: "one",
  folder: "folders",
  key: "one",
};

export function complaintAbout(slot: Slot, files: readonly Picked[]) {
  if (files.length === 0) return "emptyFolder";
  if (TAKES[slot] !== "folders" && files.some(({ path }) => path.includes("/"))) return "notAFolder";
  return TAKES[slot] === "one" && files.length > 1 ? "onlyOne" : undefined;
}

type Control = "text" | "flag" | readonly (keyof WebWording["values"])[];

const CONTROLS: Record<OptionName, Control> = {
  member: "text",
  "price-date": "text",
  fee: "text",
  netting: ["", "gross", "net"],
  account: "text",
  encoding: "text",
  "decimal-mark": ["", ".", ","],
  "reporting-threshold": "text",
  tolerance: "text",
  "received-sign": ["debit", "credit"],
  kinds: "text",
  "allow-unknown": "flag",
  strict: "flag",
  xlsx: "flag",
  "account-statements": "flag",
};
const ALWAYS_SHOWN: readonly OptionName[] = ["member", "price-date", "fee"];

export function pageMarkup(state: State): Html {
  const say = WEB_WORDING[state.language];
  const other = state.language === "en" ? "fr" : "en";
  const tasks = keysOf(say.tasks).map(
    (task) =>
      html`<label><input type="radio" name="task" id="task-${task}" value="${task}"${task === state.task && html` checked`}> ${say.tasks[task]}</label>`,
  );
  return html`<header>
<h1>${say.title}</h1>
<button type="button" id="language" lang="${other}">${WEB_WORDING[other].languageName}</button>
</header>
<main>
<p class="private"><strong>${say.private}</strong> ${say.privateMeans}</p>
<form id="form" autocomplete="off">
<fieldset class="tasks"><legend class="unseen">${say.task}</legend>${tasks}</fieldset>
<div${state.task !== "run" && html` hidden`}>${runFields(state, say)}</div>
<div class="slots"${state.task !== "verify" && html` hidden`}>${slotBox("folder", say)}${slotBox("key", say)}</div>
<p class="actions"><button id="start" class="main"></button>
${state.task === "run" && keysOf(say.samples).map((name) => html`<button type="button" id="sample-${name}">${say.samples[name]}</button> `)}
<button type="button" id="clear">${say.clear}</button></p>
</form>
<div class="state"><p id="status" role="status" tabindex="-1"></p>
<p id="working" hidden><progress aria-labelledby="stage"></progress> <span id="stage"></span> <button type="button" id="stop">${say.stop}</button></p></div>
<div id="verdict"></div>
<div id="reading"></div>
<div id="result"></div>
</main>
<footer><p class="note">${say.madeBy(BUILT_VERSION)}</p>
<details id="licences"><summary class="note">${say.licences}</summary><pre lang="en">${document.querySelector("template")?.content.textContent ?? ""}</pre></details></footer>`;
}

function runFields(state: State, say: WebWording): Html {
  const fields = (names: readonly OptionName[]) => names.map((name) => field(name, state.options[name] ?? "", say));
  const boxes = (...slots: Slot[]) => html`<div class="slots">${slots.map((slot) => slotBox(slot, say))}</div>`;
  const more = keysOf(CONTROLS).filter((name) => !ALWAYS_SHOWN.includes(name));
  return html`${boxes("positions", "prices", "received")}
<div class="fields">${fields(ALWAYS_SHOWN)}</div>
<details id="more"><summary>${say.moreOptions}</summary>
${boxes("profile", "accounts", "terms")}
<div class="fields">${fields(more.filter((name) => CONTROLS[name] !== "flag"))}</div>
${fields(more.filter((name) => CONTROLS[name] === "flag"))}</details>`;
}

function field(name: OptionName, value: string, say: WebWording): Html {
  const control = CONTROLS[name];
  const [label, help] = say.options[name];
  const named = html`id="option-${name}" name="${name}"`;
  const title = html`${label} <code>--${name}</code>`;
  if (control === "flag")
    return html`<label class="flag"><input type="checkbox" ${named}${value !== "" && html` checked`}> <span>${title}</span></label>`;
  const described = html`${named} aria-describedby="help-${name}"`;
  const input =
    control === "text"
      ? html`<input ${described} value="${value}" spellcheck="false">`
      : html`<select ${described}>${control.map((each) => html`<option value="${each}"${each === value && html` selected`}>${say.values[each]}</option>`)}</select>`;
  return html`<div><label for="option-${name}">${title}</label>${input}<p class="note" id="help-${name}">${help}</p></div>`;
}

/** The browser's own file button speaks the browser's language, so a label stands in for it. */
function slotBox(slot: Slot, say: WebWording): Html {
  const [title, help] = say.slots[slot];
  const takes = TAKES[slot];
  const chooser = (name: string, text: string, kind: Html | false): Html =>
    html`<label class="button"><input class="unseen" type="file" id="choose-${name}" name="${name}" ${kind}><span class="unseen">${title}, </span>${text}</label>`;
  const files = slot === "folder" ? say.chooseZip : takes === "one" ? say.chooseFile : say.chooseFiles;
  return html`<fieldset class="slot" data-slot="${slot}"><legend>${title}</legend>
<p class="note">${help}</p>
<p class="choosers">${chooser(slot, files, takes !== "one" && html`multiple`)} ${takes === "folders" && chooser(`${slot}-tree`, say.chooseFolder, html`webkitdirectory`)} <span class="note">${say.orDrop}</span></p>
<div id="files-${slot}" aria-live="polite"></div></fieldset>`;
}

/** A file's name, or that of the folder that it came in. */
export const topOf = ({ path }: Picked): string => path.split("/")[0] ?? "";

export function filesMarkup(files: readonly Picked[], say: WebWording, complaint = ""): Html {
  const items = [...groupBy(files, topOf)].map(([name, inner]) => {
    const label = inner[0].path === name ? name : say.folderOf(name, inner.length);
    return html`<li><span>${label}</span> <button type="button" data-remove="${name}">${say.remove}<span class="unseen"> ${name}</span></button></li>`;
  });
  return html`${complaint && html`<p class="failed">${complaint}</p>`}${items.length > 0 && html`<ul>${items}</ul>`}`;
}
