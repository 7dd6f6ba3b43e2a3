// After a reconciliation that agrees: each client's entries and confirmation.

import type { RunView } from "../protocol.js";
import { setOption } from "../state/form.js";
import { say } from "../state/state.js";
import { Button } from "./controls.js";
import { downloadClients, type FolderToDownload } from "./downloads.js";

export function Clients({ stage, folder }: { stage: NonNullable<RunView["clients"]>; folder: FolderToDownload }) {
  return (
    <>
      <h3>{say.clients.heading}</h3>
      <p>{say.clients[stage]}</p>
      <p class="actions">
        {stage === "written" ? (
          <Button id="download-clients" kind="main" onClick={() => downloadClients(folder)}>
            {say.clients.download}
          </Button>
        ) : (
          <Button id="prepare-clients" onClick={() => setOption("account-statements", "on")}>
            {say.clients.prepare}
          </Button>
        )}
      </p>
    </>
  );
}
