import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { daily as english } from "./words.en.js";

const { count, date } = FRENCH_FORMATS;

export const daily: typeof english = {
  title: (day, close) => `Prix de règlement estimés${day ? ` du ${date(day)}` : ""}, pour une clôture à ${close}`,
  caution:
    "Ce sont des estimations selon la procédure de 2012 de la Bourse. Seule la Bourse établit un prix de règlement.",
  tally: (estimated, contracts) => `Contrats ayant une estimation : ${count(estimated)} sur ${count(contracts)}.`,
  compared: (agreeing, differing, unmatched) =>
    `Prix publiés concordants : ${count(agreeing)}; divergents : ${count(differing)}; sans estimation à comparer : ${count(unmatched)}.`,
  nothingPublished: "Aucune estimation n’a été comparée à un prix publié.",
  label: {
    estimate: "Estimation",
    published: "Publié",
    step: "Étape",
    time: "Heure",
    type: "Type",
    rule: "Règle",
    from: "Source",
  },
  noEstimate: "aucune",
  differs: "DIVERGE",
  front: "échéance de référence",
  replaced: "prix remplacé par un ordre",
  baxPrices: "Prix du BAX qui en découlent",
  setByCra:
    "À la date de conversion, un BAX converti se règle au prix qui découle de son CRA, quelles que soient ses propres opérations.",
  evidence: "À l’appui de chaque prix",
  steps: {
    "last-3-minutes": "moyenne des 3 dernières minutes",
    "last-30-minutes": "moyenne des 30 dernières minutes",
    "trades-and-order": "moyenne des 3 dernières minutes, complétée par un ordre",
    "strategy-legs": "moyenne des pattes de stratégie des 5 dernières minutes",
    "nearer-order": "cours acheteur ou vendeur le plus proche du règlement précédent",
    "previous-difference": "différence de la veille avec l’échéance précédente",
    "swap-valuation": "100 + A + B − C, d’après le sommaire du flux",
  },
  noPrice: {
    "no-step": "aucune étape ne donne de prix; les officiels du marché décident",
    "equally-near": "les cours acheteur et vendeur sont à égale distance; les officiels du marché décident",
    "crossed-market": "le cours acheteur dépasse le cours vendeur; les officiels du marché décident",
    "no-previous-price": "aucun prix de règlement précédent ne permet de choisir entre les cours acheteur et vendeur",
    "no-procedure": "la procédure de ce produit est inconnue",
    "no-valuation": "le relevé n’a aucun sommaire donnant A, B et C",
    "strategy-unknown": "le prix dépend de la stratégie de chaque patte, et le relevé ne donne pas de strategy_id",
  },
  types: {
    regular: "ordinaire",
    implied: "implicite",
    cross: "application",
    strategy: "patte de stratégie",
    block: "bloc",
    efp: "EFP",
    efr: "EFR",
    other: "autre",
  },
  order: (side, type, price, quantity) =>
    `cours ${side === "bid" ? "acheteur" : "vendeur"} ${type} de ${price}${quantity > 0 ? ` pour ${count(quantity)}` : ""}`,
  uses: (order) => `Le calcul retient le ${order}.`,
  previousWas: (price) => `Le prix de règlement précédent était de ${price}.`,
  replacedBy: (price, order) => `Cela donnait ${price}, que remplace le ${order}.`,
  flagged: "Opérations qui enfreignent une règle",
  stillCount: "Une opération qui enfreint une règle compte quand même, car seule la Bourse peut l’annuler.",
  rules: {
    "off-tick": (tick) => `hors de l’échelon de ${tick}`,
    "small-block": (least) => `bloc de moins de ${least}`,
    "outside-no-cancel-range": (before) => `hors de la fourchette de non-annulation autour de ${before}`,
    "unknown-marker": () => "son indicateur est inconnu; elle est donc exclue",
  },
  more: (more) => `… et ${count(more)} de plus, que donne --json.`,
  written: (file) =>
    `Les estimations sont dans ${file}. dry-run accepte ce fichier comme --prices, et convert le refuse.`,
  nothingToWrite: "Il n’y a aucune estimation à écrire.",
};
