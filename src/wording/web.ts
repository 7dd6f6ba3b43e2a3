// The words of the page that runs in a browser. The command never loads them.

import type { Language } from "./en/english.js";
import { web as english } from "./en/web.js";
import { web as french } from "./fr/web.js";

export type WebWording = typeof english;

export const WEB_WORDING: Record<Language, WebWording> = { en: english, fr: french };
