import { FRENCH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { ConversionFacts } from "./problems.js";

const { quote } = FRENCH_FORMATS;

export const conversionMessages: Messages<ConversionFacts> = {
  "fingerprint-differs": ({ expected, found }) =>
    `L’empreinte est ${found}, et non ${expected} comme prévu. Les données ou les options diffèrent de celles qui ont été approuvées. Pour voir ce qui a changé, lancez bax-cra dry-run --whole-market --out NOUVEAU avec les mêmes fichiers et options, sauf --expect, puis bax-cra compare APPROUVÉ NOUVEAU, où APPROUVÉ est le dossier de la simulation.`,
  "verdict-incomplete": () =>
    "--complete a été donné, et le verdict n’est pas complet. Réglez chaque point en suspens, puis relancez la commande.",
  "not-convertible": ({ value }) =>
    `${quote(value)} n’est pas converti : seuls le sont les mois BAX qui échoient après la cessation. bax-cra terms en donne la liste.`,
};
