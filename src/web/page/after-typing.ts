// Leaving a field starts the work again, which takes the result off the page, along with the button being clicked.

import { afterWork } from "../state/work.js";
import { goTo } from "./focus.js";

/** The button or link of the result that is clicked while a field has the focus. */
function leavingFieldFor({ target }: Event): HTMLElement | null {
  const isTyping = document.activeElement instanceof HTMLInputElement;
  return isTyping && target instanceof Element ? target.closest(":is(#result, .bar) :is(button, a)") : null;
}

/** Such a click is carried out on the new result, so a download has what was typed. */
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
