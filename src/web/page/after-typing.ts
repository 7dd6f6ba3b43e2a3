// Leaving a field starts the work again, which removes the result from the page. A click on one of the result's buttons
// would then be lost, so it is kept.

import { afterWork } from "../state/work.js";
import { goTo } from "./focus.js";

/** The button or link of the result that is clicked while a field has the focus. */
function leavingFieldFor({ target }: Event): HTMLElement | null {
  const isTyping = document.activeElement instanceof HTMLInputElement;
  return isTyping && target instanceof Element ? target.closest(":is(#result, .bar) :is(button, a)") : null;
}

/** Repeats such a click on the new result, so that a download reflects what was typed. */
export function keepClicksAfterTyping(): void {
  document.addEventListener("mousedown", (event) => leavingFieldFor(event) && event.preventDefault());
  document.addEventListener("click", clickAgainIfGone, { capture: true });
}

function clickAgainIfGone(event: Event): void {
  const control = leavingFieldFor(event);
  control?.focus({ preventScroll: true });
  if (!control || control.isConnected) return;
  event.preventDefault();
  event.stopPropagation();
  const href = control.getAttribute("href");
  afterWork(() => {
    const again = href
      ? document.querySelector<HTMLElement>(`#result a[href="${CSS.escape(href)}"]`)
      : document.getElementById(control.id);
    goTo(control.id, "step-3");
    again?.click();
  });
}
