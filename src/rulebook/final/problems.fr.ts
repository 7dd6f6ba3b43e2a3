import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { FinalFacts } from "./problems.js";

const { count, list, quote } = FRENCH_FORMATS;

export const finalMessages: Messages<FinalFacts> = {
  "contracts-or-book": () =>
    "Nommez des contrats, ou bien donnez des positions avec --positions et --prices. Les options qui visent des positions ne vont pas avec des contrats nommés.",
  "final-converted": ({ bax, cra, date, expiry }) =>
    `${bax} n’a pas de règlement final. Il a été converti en ${cra} aux prix du ${date}, et est arrivé à échéance le ${expiry}. Demandez ${cra}.`,
  "final-none": ({ contract, isSwap }) =>
    isSwap
      ? `${contract} est un contrat à terme sur swap, dont le prix final dépend aussi de ses prix passés. Utilisez swap-price, en donnant sa date d’échéance à --on.`
      : `${contract} n’a pas de règlement final : il serait arrivé à échéance après la fin du CDOR, et ne fait pas partie des échéances converties.`,
  "cdor-contracts": (facts) =>
    `--cdor est le taux d’un seul jour, et règle donc un seul BAX; or ${facts.count === 0 ? "aucun n’est nommé" : `${count(facts.count)} sont nommés`}.`,
  "cdor-two-quotes": () =>
    "De deux cotations, il ne reste rien une fois la plus haute et la plus basse retirées. Donnez à --cdor le taux seul, ou toutes les cotations.",
  "no-fixings": () => "Le fichier ne contient aucun taux. Téléchargez-le de nouveau.",
  "fixing-missing": ({ contract, dates }) =>
    `${contract} exige le taux CORRA du ${list(dates)}, qui manque au fichier. Un taux manquant n’est jamais remplacé : téléchargez la série de nouveau.`,
  "fixings-end": ({ contract, last, from, to }) =>
    `Les taux s’arrêtent au ${last}, et ${contract} exige aussi ${from === to ? `celui du ${to}` : `ceux du ${from} au ${to}`}. Téléchargez-les de nouveau une fois sa période terminée.`,
  "fixing-twice": ({ date, otherLine }) =>
    `Le ${date} a déjà un taux, à la ligne ${otherLine}. Gardez une seule ligne par jour.`,
  "fixings-like-fractions": ({ contract, value }) =>
    `Tous les taux de ${contract} sont presque nuls, comme ${quote(value)}; ils semblent donc être des fractions. Écrivez 4,75 pour 4,75 %, ou faites suivre chacun du signe %.`,
  "fixing-on-closed-day": ({ date }) =>
    `Le ${date} n’est pas un jour ouvrable, mais son taux diffère de celui du jour ouvrable précédent. Il n’a pas été utilisé. Vérifiez les dates.`,
  "fixing-jump": ({ date, value, before, other }) =>
    `Le taux passe de ${quote(other)} le ${before} à ${quote(value)} le ${date}, soit plus que le taux CORRA n’a jamais varié en un jour. Les deux ont été utilisés. Vérifiez-les.`,
};
