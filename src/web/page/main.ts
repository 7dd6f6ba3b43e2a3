// What the user does, to a new state. Every change to the form starts the work again, so no result is ever out of date.

import { html } from "../../report/pages/html.js";
import { STYLE } from "../../report/pages/style.js";
import { WEB_WORDING } from "../../wording/web.js";
import type { OptionName, Picked, Question, Slot } from "../protocol.js";
import { questionKey, TABLE_SLOTS } from "../protocol.js";
import { byId, download } from "./dom.js";
import { complaintAbout, topOf } from "./form.js";
import { startJob, stopJob } from "./jobs.js";
import { droppedFrom, pickedFrom, SAMPLES } from "./picking.js";
import { renderFiles, renderOutcome, renderPage, renderProgress } from "./render.js";
import type { State } from "./state.js";
import { emptyState, finishedOf, setFiles } from "./state.js";
import { PAGE_STYLE } from "./style.js";

let state = emptyState(navigator.language.startsWith("fr") ? "fr" : "en");

function settle(outcome: State["outcome"]): void {
  stopJob();
  state.outcome = outcome;
  renderOutcome(state);
}

function start(): void {
  const slots: readonly Slot[] = state.task === "run" ? TABLE_SLOTS : ["folder"];
  const hasFiles = slots.some((slot) => state.files[slot]?.length);
  settle(hasFiles ? "working" : "none");
  if (!hasFiles) return;
  startJob(state, {
    working: (progress) => renderProgress(state, progress),
    finished: settle,
    failed: (failure) => settle({ failure }),
  });
}

function startOver(changes: Partial<State>): void {
  state = { ...state, outcome: "none", ...changes };
  renderPage(state);
  start();
}

/** What is given replaces what was there, so that a corrected book cannot be added to the old one by mistake. */
function give(slot: Slot, files: readonly Picked[]): void {
  const complaint = complaintAbout(slot, files);
  if (complaint) renderFiles(state, slot, WEB_WORDING[state.language][complaint]);
  else replaceFiles(slot, files);
}

function replaceFiles(slot: Slot, files: readonly Picked[]): void {
  setFiles(state, slot, files);
  renderFiles(state, slot);
  start();
}

const boxOf = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>("[data-slot]") : null;
const slotOf = (target: EventTarget | null): Slot | undefined => boxOf(target)?.dataset.slot as Slot | undefined;

const BUTTONS: Partial<Record<string, () => void>> = {
  language() {
    state.language = state.language === "en" ? "fr" : "en";
    renderPage(state);
  },
  "sample-market": () => startOver({ answers: [], ...SAMPLES.market() }),
  "sample-member": () => startOver({ answers: [], ...SAMPLES.member() }),
  clear: () => startOver(emptyState(state.language, state.task)),
  stop: () => settle("stopped"),
  forget() {
    state.answers = [];
    start();
  },
  "save-profile"() {
    const profile = finishedOf(state)?.profile;
    if (profile) download("profile.json", [profile], "application/json");
  },
};

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  const slot = slotOf(button);
  if (!button || !slot) return BUTTONS[button?.id ?? ""]?.();
  byId(`choose-${slot}`).focus();
  replaceFiles(slot, state.files[slot]?.filter((file) => topOf(file) !== button.dataset.remove) ?? []);
});

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
  const { name, value, dataset } = target;
  const slot = slotOf(target);
  if (slot && target instanceof HTMLInputElement) {
    const files = pickedFrom(target.files);
    // Emptied, so that choosing the same file again is a change too.
    target.value = "";
    give(slot, files);
  } else if (name === "task") startOver({ task: value as State["task"] });
  else if (dataset.question) {
    const question: Question = JSON.parse(dataset.question);
    state.answers = [...state.answers.filter((each) => questionKey(each) !== dataset.question), { ...question, value }];
    start();
  } else if (target.form) {
    const isOff = target instanceof HTMLInputElement && target.type === "checkbox" && !target.checked;
    state.options[name as OptionName] = isOff ? "" : value;
    start();
  }
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  start();
  byId("status").focus();
});

// A file dropped anywhere else would be opened by the browser, in place of the page.
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, async (event) => {
    const { target, dataTransfer } = event;
    if (!dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const slot = slotOf(target);
    dataTransfer.dropEffect = slot ? "copy" : "none";
    boxOf(target)?.classList.toggle("over", type === "dragover");
    if (type === "drop" && slot) give(slot, await droppedFrom(dataTransfer));
  });
}

document.head.insertAdjacentHTML("beforeend", html`${STYLE}${PAGE_STYLE}`.source);
renderPage(state);
