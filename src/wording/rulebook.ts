import type { Language, Wording } from "./en/english.js";
import { rulebook as english } from "./en/rulebook.js";
import { rulebook as french } from "./fr/rulebook.js";

export type RulebookWording = Wording & { readonly rulebook: typeof english };

const RULEBOOK: Record<Language, typeof english> = { en: english, fr: french };

export const withRulebook = (words: Wording): RulebookWording => ({ ...words, rulebook: RULEBOOK[words.language] });
