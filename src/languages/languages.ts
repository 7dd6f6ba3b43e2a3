import { english, type Language, type Wording } from "./english.js";
import { french } from "./french.js";

export const LANGUAGES: readonly Language[] = ["en", "fr"];

export const WORDING: Record<Language, Wording> = { en: english, fr: french };

/** For the pages and workbooks, whose reader may never have seen a terminal. */
export const PAGE_WORDING: Record<Language, Wording> = {
  en: { ...english, medium: "page" },
  fr: { ...french, medium: "page" },
};
