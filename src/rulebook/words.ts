import type { Language, Wording } from "../languages/english.js";
import { rulebook as english } from "./words.en.js";
import { rulebook as french } from "./words.fr.js";

export type RulebookWording = Wording & { readonly rulebook: typeof english };

const RULEBOOK: Record<Language, typeof english> = { en: english, fr: french };

export const withRulebook = (words: Wording): RulebookWording => ({ ...words, rulebook: RULEBOOK[words.language] });
