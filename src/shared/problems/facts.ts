// Every problem the tool can report, with the facts that its wording needs in any language.

import type { ResultFacts } from "../../conversion/controls/problems.js";
import type { BookFacts } from "../../conversion/inputs/book/problems.js";
import type { ComparisonFacts } from "../../folders/compare/problems.js";
import type { DoubtFacts } from "../../market/doubts/problems.js";
import type { PriceFacts } from "../../market/prices/problems.js";
import type { ReceivedFacts } from "../../reconcile/received/problems.js";
import type { TapeFacts } from "../../rulebook/daily/problems.js";
import type { RulebookFacts } from "../../rulebook/problems.js";
import type { SwapFacts } from "../../rulebook/swaps/problems.js";
import type { WorkbookFacts } from "../../tables/containers/problems.js";
import type { ProfileFacts } from "../../tables/layout/problems.js";
import type { TableFacts } from "../../tables/problems.js";
import type { MachineFacts } from "./machine.js";
import type { UsageFacts } from "./usage.js";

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
