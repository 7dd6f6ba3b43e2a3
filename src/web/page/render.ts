// The state, on the screen.

import { keysOf } from "../../domain/collections.js";
import type { WebWording } from "../../wording/web.js";
import { WEB_WORDING } from "../../wording/web.js";
import type { Slot, Working } from "../protocol.js";
import { byId, fill } from "./dom.js";
import { filesMarkup, pageMarkup, TAKES } from "./form.js";
import { showResult } from "./result.js";
import type { State } from "./state.js";
import { finishedOf } from "./state.js";

export function renderPage(state: State): void {
  document.documentElement.lang = state.language;
  document.title = WEB_WORDING[state.language].title;
  fill(byId("page"), pageMarkup(state).source);
  for (const slot of keysOf(TAKES)) renderFiles(state, slot);
  renderOutcome(state);
}

export function renderFiles({ files, language }: State, slot: Slot, complaint?: string): void {
  fill(byId(`files-${slot}`), filesMarkup(files[slot] ?? [], WEB_WORDING[language], complaint).source);
}

export function renderOutcome(state: State): void {
  const { language, task, files, outcome } = state;
  const say = WEB_WORDING[language];
  const finished = finishedOf(state);
  const status = byId("status");
  byId("start").textContent = say.start[task === "verify" ? task : files.received?.length ? "reconcile" : "rehearse"];
  status.textContent = statusText(state, say);
  status.dataset.state = finished?.status ?? (typeof outcome === "string" ? outcome : "refused");
  if (byId("working").contains(document.activeElement)) status.focus();
  byId("working").hidden = outcome !== "working";
  byId("stage").textContent = say.status.working;
  if (finished?.archive) showResult(finished.archive, language);
  else fill(byId("result"), "");
  // The lists stay where they are during a run, since the user may be choosing from one.
  const isStale = outcome === "working" && task === "run";
  for (const part of ["verdict", "reading"] as const) {
    byId(part).ariaBusy = `${isStale}`;
    if (!isStale) fill(byId(part), finished?.views[language][part] ?? "");
  }
}

function statusText({ outcome, task }: State, say: WebWording): string {
  if (outcome === "none") return say.needs[task];
  if (typeof outcome === "string") return say.status[outcome];
  return "failure" in outcome ? say.failed(outcome.failure) : say.status[outcome.status];
}

export function renderProgress({ language }: State, { stage, rows }: Working): void {
  const say = WEB_WORDING[language];
  byId("stage").textContent = `${say.stage[stage]}… ${rows > 0 ? say.rows(rows) : ""}`;
}
