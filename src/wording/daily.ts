import { daily as english } from "./en/daily.js";
import type { Language, Wording } from "./en/english.js";
import { daily as french } from "./fr/daily.js";

export type DailyWording = Wording & { readonly daily: typeof english };

const DAILY: Record<Language, typeof english> = { en: english, fr: french };

export const withDaily = (words: Wording): DailyWording => ({ ...words, daily: DAILY[words.language] });
