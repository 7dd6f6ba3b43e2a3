import type { Language, Wording } from "../../../languages/english.js";
import { comparison as english } from "./words.en.js";
import { comparison as french } from "./words.fr.js";

export type ComparisonWording = Wording & { readonly comparison: typeof english };

const COMPARISON: Record<Language, typeof english> = { en: english, fr: french };

export const withComparison = (words: Wording): ComparisonWording => ({
  ...words,
  comparison: COMPARISON[words.language],
});
