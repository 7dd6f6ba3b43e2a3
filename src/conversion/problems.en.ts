import { ENGLISH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { ConversionFacts } from "./problems.js";

const { quote } = ENGLISH_FORMATS;

export const conversionMessages: Messages<ConversionFacts> = {
  "fingerprint-differs": ({ expected, found }) =>
    `The fingerprint is ${found}, not the expected ${expected}. The inputs or options differ from those signed off. To see what changed, run bax-cra dry-run --whole-market --out NEW with the same files and options, less --expect, and then bax-cra compare SIGNED NEW, where SIGNED is the rehearsal's folder.`,
  "verdict-incomplete": () =>
    "--complete was given, and the verdict is not complete. Close each open point, and run again.",
  "not-convertible": ({ value }) =>
    `${quote(value)} is not converted: only BAX months that expire after cessation are. bax-cra terms lists them.`,
};
