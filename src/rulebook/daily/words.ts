import type { Language, Wording } from "../../languages/english.js";
import { daily as english } from "./words.en.js";
import { daily as french } from "./words.fr.js";

export type DailyWording = Wording & { readonly daily: typeof english };

const DAILY: Record<Language, typeof english> = { en: english, fr: french };

export const withDaily = (words: Wording): DailyWording => ({ ...words, daily: DAILY[words.language] });
