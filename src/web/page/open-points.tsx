// Each open point, and the way to the control that closes it.

import type { OpenReason } from "../../conversion/verdict/open-points.js";
import { baseName } from "../../shared/inputs.js";
import { headersOf } from "../../tables/profile.js";
import type { Box, FormOption, OpenPointView } from "../protocol.js";
import { say, state } from "../state/state.js";
import { Button } from "./controls.js";
import { removeId } from "./file-box.js";
import { goTo, goToFile, goToFirst, showValues } from "./focus.js";
import { tableAt } from "./table-in-hand.js";
import { unreadId } from "./unread-files.js";

/**
 * A box, a field of the form, the values of a column (of this field, unless the point names one), a file, a warning,
 * the received files that were not read, or the amounts that were tolerated.
 */
type Control =
  { box: Box } | { option: FormOption } | { valuesOf: string } | "file" | "warning" | "unread" | "tolerated";

const CLOSED_BY: Record<OpenReason, Control> = {
  layout: "file",
  "sheet-unread": "file",
  filtered: { valuesOf: "" },
  "no-counterparty": { valuesOf: "counterparty" },
  "like-expected": { valuesOf: "counterparty" },
  "cancelled-copy": { valuesOf: "status" },
  status: { valuesOf: "status" },
  "book-unchecked": { box: "cleared" },
  "cleared-netted": { box: "cleared" },
  "book-other-day": { box: "positions" },
  "lot-after-the-day": { box: "positions" },
  "lot-old-price": "file",
  "nothing-to-convert": { box: "positions" },
  "prices-unpublished": { box: "prices" },
  "prices-estimated": { box: "prices" },
  "marks-skipped": { box: "prices" },
  "marks-uncomputed": { box: "prices" },
  "kinds-absent": { box: "received" },
  unseen: "unread",
  "dry-run-received": { box: "received" },
  "corrections-received": { box: "received" },
  "terms-changed": { box: "terms" },
  "prices-other-day": { option: "price-date" },
  "fees-uncompared": { option: "fee" },
  tolerated: "tolerated",
  warnings: "warning",
  recorded: "file",
};

export const OpenPoints = ({ points }: { points: readonly OpenPointView[] }) => (
  <ol class="open" id="open-points">
    {points.map((point) => {
      const [label, go] = wayTo(point);
      return (
        <li>
          <p>
            {point.file && <strong>{baseName(point.file) + say.colon}</strong>}
            {point.message[state.language]} <code>{point.code}</code>
          </p>
          <Button onClick={go}>{label}</Button>
        </li>
      );
    })}
  </ol>
);

function wayTo({ reason, file: name, line, column }: OpenPointView): [label: string, go: () => void] {
  const files = state.reading?.files ?? [];
  const control = reason === "fees-uncompared" && state.options.fee ? { option: "kinds" as const } : CLOSED_BY[reason];
  if (control === "warning") return [say.goTo.warning, () => goToFirst("warning")];
  if (control === "tolerated") return [say.goTo.tolerated, () => goTo("tolerated")];
  if (control === "unread") return [say.goTo.named(say.boxes.received[0]), () => goTo(unreadId(name ?? ""))];
  // One workbook may be in two boxes.
  const namesakes = files.filter((each) => each.name === name || each.tables.some((table) => table.file === name));
  if (control !== "file" && "box" in control) {
    const box = (reason === "book-other-day" && namesakes[0]?.box) || control.box;
    const toRemove = reason === "corrections-received" && name ? [removeId(box, name)] : [];
    return [say.goTo.named(say.boxes[box][0]), () => goTo(...toRemove, `choose-${box}`)];
  }
  if (control !== "file" && "option" in control)
    return [say.goTo.named(say.options[control.option][0]), () => goTo(`option-${control.option}`)];

  const withSheet = reason === "sheet-unread" && namesakes[0];
  if (withSheet) return [say.goTo.file, () => goToFile(withSheet, ["sheets"])];
  const file = namesakes.find((each) => each.state === "unconfirmed") ?? namesakes[0];
  if (!file) return [say.goTo.file, () => goTo("step-2")];
  const { at, view, entry } = tableAt(file, name, line);
  const wanted =
    control !== "file" &&
    (view?.columns.find(({ header }) => header === column)?.name ?? headersOf(entry, control.valuesOf)[0]);
  const label = reason === "status" ? say.goTo.status : say.goTo.values;
  return wanted ? [label, () => showValues(file, at, wanted)] : [say.goTo.file, () => goToFile(file)];
}
