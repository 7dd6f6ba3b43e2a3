// The words of the page that runs in a browser. The command never loads them.

import type { Language } from "../../languages/english.js";
import { web as english } from "./words.en.js";
import { web as french } from "./words.fr.js";

export type WebWording = typeof english;

export const WEB_WORDING: Record<Language, WebWording> = { en: english, fr: french };
