// What a received folder or archive holds that could not be looked into, such as a PDF.

import { leaveOut } from "../state/left-out.js";
import { finishedOf, say, state } from "../state/state.js";
import { Button } from "./controls.js";
import { idOf } from "./focus.js";

export const unreadId = (file: string): string => idOf("unread", file);

export function UnreadFiles() {
  const points = finishedOf(state)?.run?.openPoints ?? [];
  return points
    .flatMap(({ reason, file }) => (reason === "unseen" && file ? file : []))
    .map((file) => (
      <p key={file} class="remark">
        {say.unread(file)}{" "}
        <Button id={unreadId(file)} kind="link" label={`${say.leaveOut}, ${file}`} onClick={() => leaveOut(file)}>
          {say.leaveOut}
        </Button>
      </p>
    ));
}
