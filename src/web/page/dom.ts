import { required } from "../../domain/collections.js";

export const byId = (id: string): HTMLElement => required(document.getElementById(id) ?? undefined, id);

/** Replaces what an element holds with markup of ours. What had the focus, or was open, is so again if it is still there. */
export function fill(element: HTMLElement, markup: string): void {
  const focused = element.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const open = [...element.querySelectorAll("details[open]")].map(({ id }) => id);
  element.innerHTML = markup;
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  if (focused) (document.getElementById(focused) ?? byId("status")).focus();
}

/** Long enough for a user to choose where to save. */
const KEEP_DOWNLOAD_MS = 600_000;

export function download(
  name: string,
  parts: readonly (Uint8Array | string)[],
  type = "application/octet-stream",
): void {
  const href = URL.createObjectURL(new Blob(parts as BlobPart[], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}
