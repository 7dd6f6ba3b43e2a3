import type { ProblemFacts } from "../../domain/problems/facts.js";
import { FRENCH_FORMATS } from "../common/formats.js";
import type { Messages } from "../common/messages.js";
import type { Wording } from "../en/english.js";
import { bookMessages } from "./book-messages.js";
import * as breaks from "./breaks.js";
import { comparisonMessages } from "./comparison-messages.js";
import { doubtMessages } from "./doubt-messages.js";
import { fieldLabel } from "./fields.js";
import { help } from "./help.js";
import { machineMessages } from "./machine-messages.js";
import { priceMessages } from "./price-messages.js";
import { profileMessages } from "./profile-messages.js";
import { receipts } from "./receipts.js";
import { receivedMessages } from "./received-messages.js";
import { reportable } from "./reportable.js";
import { reporting } from "./reporting.js";
import { resultMessages } from "./result-messages.js";
import * as results from "./results.js";
import { rulebookMessages } from "./rulebook-messages.js";
import { signOff } from "./sign-off.js";
import { swapMessages } from "./swap-messages.js";
import { tableMessages } from "./table-messages.js";
import { tapeMessages } from "./tape-messages.js";
import { usageMessages } from "./usage-messages.js";
import { verdict } from "./verdict.js";
import { workbookMessages } from "./workbook-messages.js";

const problems: Messages<ProblemFacts> = {
  ...usageMessages,
  ...tableMessages,
  ...workbookMessages,
  ...bookMessages,
  ...priceMessages,
  ...receivedMessages,
  ...resultMessages,
  ...profileMessages,
  ...doubtMessages,
  ...rulebookMessages,
  ...swapMessages,
  ...tapeMessages,
  ...comparisonMessages,
  ...machineMessages,
};

export const french: Wording = {
  language: "fr",
  medium: "terminal",
  format: FRENCH_FORMATS,
  fieldLabel,
  ...results,
  ...breaks,
  receipts,
  verdict,
  signOff,
  reportable,
  help,
  reporting,
  problems,
};
