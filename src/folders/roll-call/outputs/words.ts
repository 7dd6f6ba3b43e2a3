import type { Language, Wording } from "../../../languages/english.js";
import { type ComparisonWording, withComparison } from "../../compare/outputs/words.js";
import { rollCall as english } from "./words.en.js";
import { rollCall as french } from "./words.fr.js";

export type RollCallWording = ComparisonWording & { readonly rollCall: typeof english };

const ROLL_CALL: Record<Language, typeof english> = { en: english, fr: french };

export const withRollCall = (words: Wording): RollCallWording => ({
  ...withComparison(words),
  rollCall: ROLL_CALL[words.language],
});
