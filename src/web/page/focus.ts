// Where the keyboard is, and how the page leads it somewhere.

import type { Severity } from "../../shared/problems/problem.js";
import type { FileView, ProblemView } from "../protocol.js";
import { finishedOf, state, update } from "../state/state.js";

/** An element's id, from any texts. */
export const idOf = (...parts: (string | number)[]): string => parts.map((part) => encodeURIComponent(part)).join("/");

/** A control often disappears once it has done its job. This keeps the focus in the same part of the page. */
export function keepingFocus(draw: () => void): void {
  const focused = document.activeElement;
  const around: HTMLElement[] = [];
  for (let at = focused?.parentElement; at; at = at.parentElement) if (at.matches("[tabindex='-1']")) around.push(at);
  draw();
  if (focused && document.activeElement !== focused)
    [focused as HTMLElement, ...around].find(({ isConnected }) => isConnected)?.focus({ preventScroll: true });
}

/** Moves the focus to the first of these elements that is on the page. */
export function goTo(...ids: string[]): void {
  if (ids.some((id) => document.getElementById(id)?.closest("#more"))) update({ showsMoreOptions: true });
  const target = ids.map((id) => document.getElementById(id)).find((found) => found !== null);
  const folded = target?.closest("details");
  if (folded) folded.open = true;
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: target.offsetHeight > innerHeight / 2 ? "start" : "center", inline: "nearest" });
}

/** Each of `places` is the rest of an id within the file's card. */
export function goToFile({ key }: FileView, ...places: (string | number)[][]): void {
  update({ unfolded: { ...state.unfolded, [key]: true } });
  goTo(...places.map((place) => idOf(key, ...place)), idOf(key));
}

/** Moves the focus to the first error or warning, even if its file's card is folded. */
export function goToFirst(severity: Severity): void {
  const isWanted = (problem: ProblemView): boolean => problem.severity === severity;
  const file = state.reading?.files.find(({ problems }) => problems.some(isWanted));
  // The errors of a file in the wrong box are mended by moving it, which its card offers first.
  if (file?.belongsIn) goToFile(file);
  else if (file) goToFile(file, ["problem", file.problems.findIndex(isWanted)]);
  else goTo(idOf("run", "problem", finishedOf(state)?.problems.findIndex(isWanted) ?? 0));
}

export function showValues(file: FileView, table: number, column: string): void {
  update({ panel: { key: file.key, table, column } });
  goToFile(file, [table, "panel"]);
}
