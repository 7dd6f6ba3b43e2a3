import { render } from "preact";
import { html } from "../../shared/drawing/html.js";
import { STYLE } from "../../shared/drawing/style.js";
import type { Box } from "../protocol.js";
import { give } from "../state/form.js";
import { droppedFrom } from "../state/picking.js";
import { drawWith, say, state } from "../state/state.js";
import { keepClicksAfterTyping } from "./after-typing.js";
import { App } from "./app.js";
import { keepClearOf } from "./bar-clearance.js";
import { keepingFocus } from "./focus.js";
import { PAGE_STYLE } from "./style.js";

// A file that is dropped and not taken would be opened by the browser, in place of the page.
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, async (event) => {
    const { target, dataTransfer } = event;
    if (!dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const box = target instanceof Element ? target.closest<HTMLElement>("[data-box]") : null;
    box?.classList.toggle("over", type === "dragover");
    if (type === "drop") await give(box?.dataset.box as Box | undefined, await droppedFrom(dataTransfer));
  });
}

const page = document.getElementById("page") as HTMLElement;
page.replaceChildren();
document.head.insertAdjacentHTML("beforeend", html`${STYLE}${PAGE_STYLE}`.source);
drawWith(() => {
  document.documentElement.lang = state.language;
  document.title = say.title;
  keepingFocus(() => render(<App />, page));
});
keepClicksAfterTyping();
keepClearOf(page.querySelector(".bar") as Element);
