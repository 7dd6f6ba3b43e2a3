import type { Language, Wording } from "./en/english.js";
import { english } from "./en/english.js";
import { french } from "./fr/french.js";

export const LANGUAGES: readonly Language[] = ["en", "fr"];

export const WORDING: Record<Language, Wording> = { en: english, fr: french };
