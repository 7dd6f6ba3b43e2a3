import { comparison as english } from "./en/comparison.js";
import type { Language, Wording } from "./en/english.js";
import { comparison as french } from "./fr/comparison.js";

export type ComparisonWording = Wording & { readonly comparison: typeof english };

const COMPARISON: Record<Language, typeof english> = { en: english, fr: french };

export const withComparison = (words: Wording): ComparisonWording => ({
  ...words,
  comparison: COMPARISON[words.language],
});
