// The result: the archive to download, and the very pages that it holds.

import { joinBytes, utf8Text } from "../../domain/bytes.js";
import { baseName } from "../../domain/inputs.js";
import { openArchive } from "../../read/containers/zip/archive.js";
import { html } from "../../report/pages/html.js";
import type { Language } from "../../wording/en/english.js";
import { WEB_WORDING } from "../../wording/web.js";
import type { Finished } from "../protocol.js";
import { byId, download, fill } from "./dom.js";

const PAGE = /^(?:members\/([^/]+)\/)?(report|reconciliation|statement)\.(?:en|fr)\.html$/;

/** The page being shown, without its language. It is kept from one run to the next. */
let chosen = "";
const stemOf = (path: string): string => path.replace(/\.(en|fr)\.html$/, "");

export function showResult(archive: NonNullable<Finished["archive"]>, language: Language): void {
  const place = byId("result");
  const say = WEB_WORDING[language];
  const files = new Map(openArchive(archive.bytes).map((entry) => [entry.name, entry]));
  const pages = [...files.keys()]
    .flatMap((path) => {
      const [, member = "", kind] = (path.endsWith(`.${language}.html`) && PAGE.exec(path)) || [];
      const title = kind === "report" || kind === "reconciliation" ? say.pages[kind] : say.pages.statement(member);
      return kind ? [{ path, title, member }] : [];
    })
    .sort((a, b) => Number(a.member !== "") - Number(b.member !== ""));
  // A member that rehearses alone wants its statement, and anyone else the report.
  const { path = "" } = pages.find((page) => stemOf(page.path) === chosen) ?? pages[pages.length === 2 ? 1 : 0] ?? {};
  const options = pages.map(
    (page) => html`<option value="${page.path}"${page.path === path && html` selected`}>${page.title}</option>`,
  );
  fill(
    place,
    html`<section><h2>${say.result}</h2>
<p class="actions"><button type="button" id="download" class="main">${say.download}</button>
${pages.length > 1 && html`<span><label for="shown">${say.show}</label> <select id="shown">${options}</select></span>`}</p>
<article id="sheet"></article></section>`.source,
  );
  byId("sheet").append(...contentOf(utf8Text(joinBytes([...(files.get(path)?.chunks() ?? [])]))));

  const turnTo = (page: string): void => {
    chosen = stemOf(page);
    showResult(archive, language);
  };
  byId("download").onclick = () => download(archive.name, [archive.bytes], "application/zip");
  place.onchange = ({ target }) => target instanceof HTMLSelectElement && turnTo(target.value);
  // A page's links lead to the files beside it, which are in the archive.
  byId("sheet").onclick = (event) => {
    const href = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : undefined;
    if (!href) return;
    event.preventDefault();
    const linked = path.slice(0, path.lastIndexOf("/") + 1) + decodeURIComponent(href);
    if (PAGE.test(linked)) {
      turnTo(linked);
      byId("shown").focus();
    } else if (files.has(linked)) download(baseName(linked), [...(files.get(linked)?.chunks() ?? [])]);
  };
}

/** What a stored page shows, with its headings two levels down, and the styles that mark it on paper. */
function contentOf(page: string): Node[] {
  const stored = new DOMParser().parseFromString(page, "text/html");
  for (const heading of stored.querySelectorAll("h1, h2, h3, h4")) {
    const lower = stored.createElement(`h${Number(heading.tagName[1]) + 2}`);
    lower.append(...heading.childNodes);
    heading.replaceWith(lower);
  }
  return [...stored.querySelectorAll("head > style ~ style, header > div, main > *, footer > *")];
}
