// Step 3: the verdict, what is left open, and what to take away.

import { useMemo } from "preact/hooks";
import { joinBytes } from "../../shared/bytes.js";
import { openArchive } from "../../tables/containers/zip/archive.js";
import type { RunView } from "../protocol.js";
import { finishedOf, say, state } from "../state/state.js";
import { Reconciliation } from "./breaks.js";
import { Clients } from "./clients.js";
import { Button, download, Step } from "./controls.js";
import { downloadFile, type FolderToDownload } from "./downloads.js";
import { OpenPoints } from "./open-points.js";
import { ProblemList } from "./problems.js";
import { StoredPage } from "./stored-page.js";

export function ResultStep() {
  const { run, problems = [] } = finishedOf(state) ?? {};
  return (
    <Step step={3}>
      {run ? (
        <Result run={run} />
      ) : (
        <p class="note">{state.outcome === "working" ? say.status.working : say.noResultYet}</p>
      )}
      {!run && <ProblemList problems={problems} />}
    </Step>
  );
}

const folderOf = ({ archive, fingerprint }: RunView): FolderToDownload | undefined =>
  archive && {
    fingerprint,
    files: new Map(openArchive(archive.bytes).map((entry) => [entry.name, () => joinBytes([...entry.chunks()])])),
  };

function Result({ run }: { run: RunView }) {
  const { language } = state;
  const { headline, openPoints, sentences, cautions, fingerprint, archive, reconciliation } = run;
  const folder = useMemo(() => folderOf(run), [run]);
  const [workbook, another] = [...(folder?.files.keys() ?? [])].filter((path) => path.endsWith(".xlsx"));
  return (
    <div id="result">
      <div class={archive && "on-screen"}>
        <div id="verdict" class={`verdict ${headline[language].tone}`}>
          {[headline[language].text, ...sentences[language]].map((sentence) => (
            <p>{sentence}</p>
          ))}
          {cautions[language].map(([caution, meaning]) => (
            <p class="note">
              <strong>{caution}</strong> {meaning}
            </p>
          ))}
        </div>
        <ProblemList problems={finishedOf(state)?.problems ?? []} />
        {openPoints.length > 0 && (
          <>
            <h3>{say.verdict.heading}</h3>
            <OpenPoints points={openPoints} />
          </>
        )}
        {archive && folder ? (
          <p class="actions">
            {workbook && !another && (
              <Button id="download-workbook" kind="main" onClick={() => downloadFile(folder, workbook)}>
                {say.downloadWorkbook}
              </Button>
            )}
            <Button id="download" kind="main" onClick={() => download(archive.name, [archive.bytes])}>
              {say.download}
            </Button>
            <Button id="print" onClick={() => print()}>
              {say.print}
            </Button>
            <span class="note">
              {say.fingerprint + say.colon}
              <code id="fingerprint">{fingerprint}</code>
            </span>
          </p>
        ) : (
          <p class="note">{say.noFolder}</p>
        )}
        {folder && !reconciliation && (
          <p id="reply" class="note">
            {say.reply}
          </p>
        )}
        {reconciliation && <Reconciliation found={reconciliation} folder={folder} />}
        {run.clients && folder && <Clients stage={run.clients} folder={folder} />}
      </div>
      {folder && <StoredPage folder={folder} startsFolded={!!reconciliation} />}
    </div>
  );
}
