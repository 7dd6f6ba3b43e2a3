// English gives the shape of the wording. French has the same entries, or it does not compile.

import { commandLineMessages } from "../cli/problems.en.js";
import { help } from "../cli/shell/help.en.js";
import { controlMessages } from "../conversion/controls/problems.en.js";
import { controlNames } from "../conversion/controls/words.en.js";
import { explanation } from "../conversion/explain/words.en.js";
import { bookMessages } from "../conversion/inputs/book/problems.en.js";
import { inputMessages } from "../conversion/inputs/problems.en.js";
import { signOff } from "../conversion/outputs/pages/sign-off.en.js";
import { reportable } from "../conversion/outputs/reportable.en.js";
import * as results from "../conversion/outputs/words.en.js";
import { conversionMessages } from "../conversion/problems.en.js";
import { riskCheckMessages } from "../conversion/risk-check/problems.en.js";
import { riskFile } from "../conversion/risk-check/words.en.js";
import { verdict } from "../conversion/verdict/words.en.js";
import { comparisonMessages } from "../folders/compare/problems.en.js";
import { packMessages } from "../folders/pack/problems.en.js";
import { publishMessages } from "../folders/publish/problems.en.js";
import { rollCallMessages } from "../folders/roll-call/problems.en.js";
import { verifyMessages } from "../folders/verify/problems.en.js";
import { verification } from "../folders/verify/words.en.js";
import { drafts } from "../inspect/drafts/words.en.js";
import { columnMessages } from "../market/columns/problems.en.js";
import { receipts } from "../market/columns/receipts.en.js";
import { glossaryMessages } from "../market/columns/table-problems.en.js";
import { fieldLabel } from "../market/columns/words.en.js";
import { doubtMessages } from "../market/doubts/problems.en.js";
import { feedMessages } from "../market/feed/problems.en.js";
import { fixMessages } from "../market/fix/problems.en.js";
import { priceMessages } from "../market/prices/problems.en.js";
import { riskFileMessages } from "../market/risk-file/problems.en.js";
import { termsFileMessages } from "../market/terms-file/problems.en.js";
import { termNames } from "../market/terms-file/words.en.js";
import { diskMessages } from "../node/problems.en.js";
import { clientMessages } from "../reconcile/clients/problems.en.js";
import { clients } from "../reconcile/clients/words.en.js";
import * as breaks from "../reconcile/outputs/words.en.js";
import { reconciliationMessages } from "../reconcile/problems.en.js";
import { receivedMessages } from "../reconcile/received/problems.en.js";
import { receivedReasons } from "../reconcile/verdict/words.en.js";
import type { ProblemFacts } from "../shared/problems/facts.js";
import { machineMessages } from "../shared/problems/machine.en.js";
import { usageMessages } from "../shared/problems/usage.en.js";
import { reporting } from "../shared/problems/words.en.js";
import { ENGLISH_FORMATS } from "../shared/wording/formats.js";
import type { Medium, Messages } from "../shared/wording/messages.js";
import { workbookMessages } from "../tables/containers/problems.en.js";
import { profileMessages } from "../tables/layout/problems.en.js";
import { tableMessages } from "../tables/problems.en.js";

export type Language = "en" | "fr";

const problems: Messages<ProblemFacts> = {
  ...machineMessages,
  ...usageMessages,
  ...tableMessages,
  ...workbookMessages,
  ...profileMessages,
  ...glossaryMessages,
  ...columnMessages,
  ...doubtMessages,
  ...feedMessages,
  ...fixMessages,
  ...priceMessages,
  ...riskFileMessages,
  ...termsFileMessages,
  ...conversionMessages,
  ...controlMessages,
  ...inputMessages,
  ...riskCheckMessages,
  ...bookMessages,
  ...reconciliationMessages,
  ...receivedMessages,
  ...clientMessages,
  ...comparisonMessages,
  ...packMessages,
  ...publishMessages,
  ...rollCallMessages,
  ...verifyMessages,
  ...diskMessages,
  ...commandLineMessages,
};

export const english = {
  language: "en" as Language,
  medium: "terminal" as Medium,
  format: ENGLISH_FORMATS,
  fieldLabel,
  ...results,
  ...breaks,
  receipts,
  drafts,
  verdict: { ...verdict, reasons: { ...verdict.reasons, ...receivedReasons } },
  verification,
  riskFile,
  explanation,
  termNames,
  controlNames,
  clients,
  signOff,
  reportable,
  help,
  reporting,
  problems,
};

export type Wording = typeof english;
