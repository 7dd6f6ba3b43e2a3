import { commandLineMessages } from "../cli/problems.fr.js";
import { help } from "../cli/shell/help.fr.js";
import { controlMessages } from "../conversion/controls/problems.fr.js";
import { controlNames } from "../conversion/controls/words.fr.js";
import { explanation } from "../conversion/explain/words.fr.js";
import { bookMessages } from "../conversion/inputs/book/problems.fr.js";
import { inputMessages } from "../conversion/inputs/problems.fr.js";
import { signOff } from "../conversion/outputs/pages/sign-off.fr.js";
import { reportable } from "../conversion/outputs/reportable.fr.js";
import * as results from "../conversion/outputs/words.fr.js";
import { conversionMessages } from "../conversion/problems.fr.js";
import { riskCheckMessages } from "../conversion/risk-check/problems.fr.js";
import { riskFile } from "../conversion/risk-check/words.fr.js";
import { verdict } from "../conversion/verdict/words.fr.js";
import { comparisonMessages } from "../folders/compare/problems.fr.js";
import { packMessages } from "../folders/pack/problems.fr.js";
import { publishMessages } from "../folders/publish/problems.fr.js";
import { rollCallMessages } from "../folders/roll-call/problems.fr.js";
import { verifyMessages } from "../folders/verify/problems.fr.js";
import { verification } from "../folders/verify/words.fr.js";
import { drafts } from "../inspect/drafts/words.fr.js";
import { columnMessages } from "../market/columns/problems.fr.js";
import { receipts } from "../market/columns/receipts.fr.js";
import { glossaryMessages } from "../market/columns/table-problems.fr.js";
import { fieldLabel } from "../market/columns/words.fr.js";
import { doubtMessages } from "../market/doubts/problems.fr.js";
import { feedMessages } from "../market/feed/problems.fr.js";
import { fixMessages } from "../market/fix/problems.fr.js";
import { priceMessages } from "../market/prices/problems.fr.js";
import { riskFileMessages } from "../market/risk-file/problems.fr.js";
import { termsFileMessages } from "../market/terms-file/problems.fr.js";
import { termNames } from "../market/terms-file/words.fr.js";
import { diskMessages } from "../node/problems.fr.js";
import { clientMessages } from "../reconcile/clients/problems.fr.js";
import { clients } from "../reconcile/clients/words.fr.js";
import * as breaks from "../reconcile/outputs/words.fr.js";
import { reconciliationMessages } from "../reconcile/problems.fr.js";
import { receivedMessages } from "../reconcile/received/problems.fr.js";
import { receivedReasons } from "../reconcile/verdict/words.fr.js";
import type { ProblemFacts } from "../shared/problems/facts.js";
import { machineMessages } from "../shared/problems/machine.fr.js";
import { usageMessages } from "../shared/problems/usage.fr.js";
import { reporting } from "../shared/problems/words.fr.js";
import { FRENCH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import { workbookMessages } from "../tables/containers/problems.fr.js";
import { profileMessages } from "../tables/layout/problems.fr.js";
import { tableMessages } from "../tables/problems.fr.js";
import type { Wording } from "./english.js";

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

export const french: Wording = {
  language: "fr",
  medium: "terminal",
  format: FRENCH_FORMATS,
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
