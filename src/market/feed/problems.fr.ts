import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { FeedFacts, RecordPlace } from "./problems.js";

const { count, quote } = FRENCH_FORMATS;

const recordAt = ({ record, offset, packet }: RecordPlace): string =>
  `L’enregistrement ${record}, à l’octet ${offset}${packet ? ` dans le paquet ${packet}` : ""},`;

const VERSIONS = "Les versions lues sont D7 et D8, ainsi que D4 pour les contrats à terme sur swap.";

const DAMAGE = {
  cut: "est tronqué. Recopiez le fichier une fois la capture arrêtée, et capturez les paquets en entier",
  length: "annonce une longueur impossible. Le fichier est endommagé : recopiez-le",
  fragment:
    "est un fragment d’un paquet du flux, et les fragments ne sont pas réassemblés. Capturez là où les paquets arrivent entiers",
};

export const feedMessages: Messages<FeedFacts> = {
  "capture-format": ({ linkType }) =>
    linkType === undefined
      ? "Cette capture est au format pcapng. Enregistrez-la au format pcap classique, comme le fait editcap -F pcap."
      : `Cette capture a le type de liaison ${linkType}, et seuls Ethernet (1) et ceux de tcpdump -i any (113 et 276) sont lus. Capturez sur la carte réseau elle-même.`,
  "capture-packet": ({ damage, packet, offset }) => `Le paquet ${packet}, à l’octet ${offset}, ${DAMAGE[damage]}.`,
  "capture-other-packets": (facts) =>
    `Paquets ignorés parce qu’ils ne portent pas le flux sur IPv4 et UDP : ${count(facts.count)}.`,
  "feed-record-cut": (facts) =>
    `${recordAt(facts)} est tronqué : il n’a pas de ${facts.lacks} ${facts.lacks === "STX" ? "au début" : "à la fin"}. Recopiez la capture en entier.`,
  "feed-header": (facts) =>
    `${recordAt(facts)} commence par ${quote(facts.value)}, qui n’est pas un en-tête de son type. ${VERSIONS}`,
  "feed-length": (facts) =>
    `${recordAt(facts)} compte ${count(facts.found)} octets, alors que le type ${facts.type} en compte ${facts.expected.join(" ou ")}. ${VERSIONS}`,
  "feed-field": (facts) =>
    `${recordAt(facts)} de type ${facts.type}, ne peut pas avoir ${quote(facts.value)} dans son champ ${facts.field}. La capture est endommagée : recopiez-la.`,
  "feed-gap": ({ destination, from, to }) =>
    `La séquence${destination && ` envoyée à ${destination}`} est interrompue : il manque ${from === to ? `le numéro ${from}` : `les numéros ${from} à ${to}`}. Des opérations, des cotations ou des prix ont pu se perdre.`,
  "feed-no-summaries": () =>
    "La capture n’a aucun sommaire de fin de journée donnant un prix du BAX ou du CRA. Capturez le flux jusqu’à leur envoi.",
};
