// The very pages that the folder holds. One of them is what goes on paper.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { utf8Text } from "../../shared/bytes.js";
import { say, state } from "../state/state.js";
import { Button, Field, List } from "./controls.js";
import { downloadFile, type FolderToDownload } from "./downloads.js";
import { goTo } from "./focus.js";

const PAGE = /^(?:members\/([^/]+)\/)?(report|reconciliation|statement)\.(?:en|fr)\.html$/;
const stemOf = (path: string): string => path.replace(/\.(en|fr)\.html$/, "");

export function StoredPage({ folder, startsFolded }: { folder: FolderToDownload; startsFolded: boolean }) {
  const { files } = folder;
  const [chosen, setChosen] = useState("");
  const [isFolded, setFolded] = useState(startsFolded);
  const sheet = useRef<HTMLElement>(null);
  const pages = [...files.keys()]
    .flatMap((path) => {
      const [, member = "", kind] = (path.endsWith(`.${state.language}.html`) && PAGE.exec(path)) || [];
      const title = kind === "report" || kind === "reconciliation" ? say.pages[kind] : say.pages.statement(member);
      return kind ? [{ path, title, member }] : [];
    })
    .sort((a, b) => Number(a.member !== "") - Number(b.member !== ""));
  // A member that rehearses alone wants its statement, and anyone else the report.
  const { path = "" } = pages.find((page) => stemOf(page.path) === chosen) ?? pages[pages.length === 2 ? 1 : 0] ?? {};
  useLayoutEffect(
    () => sheet.current?.replaceChildren(...contentOf(utf8Text(files.get(path)?.() ?? new Uint8Array()))),
    [files, path],
  );

  /** A page's links lead to the files beside it, which are in the archive. */
  function follow(event: Event): void {
    const href = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : undefined;
    if (!href) return;
    event.preventDefault();
    const linked = path.slice(0, path.lastIndexOf("/") + 1) + decodeURIComponent(href);
    if (PAGE.test(linked)) {
      setChosen(stemOf(linked));
      goTo("shown");
    } else downloadFile(folder, linked);
  }
  return (
    <>
      <div class="toolbar on-screen">
        <h3>
          <Button id="full-report" isExpanded={!isFolded} onClick={() => setFolded(!isFolded)}>
            {say.fullReport}
          </Button>
        </h3>
        {pages.length > 1 && (
          <Field label={say.show}>
            <List
              id="shown"
              value={path}
              choices={pages.map((page) => [page.path, page.title])}
              onChange={(page) => setChosen(stemOf(page))}
            />
          </Field>
        )}
      </div>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link is a click too */}
      <article id="sheet" class={isFolded ? "folded" : ""} ref={sheet} onClick={follow} />
    </>
  );
}

/** What a stored page shows, with its headings two levels down, and the styles that mark it on paper. */
function contentOf(page: string): Node[] {
  const stored = new DOMParser().parseFromString(page, "text/html");
  for (const heading of stored.querySelectorAll("h1, h2, h3, h4")) {
    const lower = stored.createElement(`h${Number(heading.tagName[1]) + 2}`);
    lower.append(...heading.childNodes);
    heading.replaceWith(lower);
  }
  // The page has a footer of its own, and the signatures must still stay on one sheet.
  const ending = Object.assign(stored.createElement("div"), { className: "together" });
  ending.append(...stored.querySelectorAll("footer > *"));
  return [...stored.querySelectorAll("head > style ~ style, header > div, main > *"), ending];
}
