// Every problem the tool can report, with the facts that its wording needs in any language.

import type { BookFacts } from "./book-facts.js";
import type { ComparisonFacts } from "./comparison-facts.js";
import type { DoubtFacts } from "./doubt-facts.js";
import type { MachineFacts } from "./machine-facts.js";
import type { PriceFacts } from "./price-facts.js";
import type { ProfileFacts } from "./profile-facts.js";
import type { ReceivedFacts } from "./received-facts.js";
import type { ResultFacts } from "./result-facts.js";
import type { RulebookFacts } from "./rulebook-facts.js";
import type { SwapFacts } from "./swap-facts.js";
import type { TableFacts } from "./table-facts.js";
import type { TapeFacts } from "./tape-facts.js";
import type { UsageFacts } from "./usage-facts.js";
import type { WorkbookFacts } from "./workbook-facts.js";

export interface ProblemFacts
  extends UsageFacts,
    TableFacts,
    WorkbookFacts,
    BookFacts,
    PriceFacts,
    ReceivedFacts,
    ResultFacts,
    ProfileFacts,
    DoubtFacts,
    RulebookFacts,
    SwapFacts,
    TapeFacts,
    ComparisonFacts,
    MachineFacts {}
