import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ContractFacts } from "./problems.js";

const { count, list, quote } = FRENCH_FORMATS;

export const contractMessages: Messages<ContractFacts> = {
  "contract-no-rules": ({ value }) =>
    `${quote(value)} n’est pas une échéance du BAX, du CRA, du COA, de l’OIS, de l’ONX ni d’un contrat à terme sur swap. Écrivez par exemple CRAU24 ou R1FZ20.`,
  "month-not-quarterly": ({ contract }) =>
    `${contract} n’existe pas : ce produit n’a que les mois de mars (H), juin (M), septembre (U) et décembre (Z).`,
  "announcement-absent": ({ contract }) =>
    `Aucune date d’annonce préétablie ne tombe dans le mois de ${contract}. Ce contrat n’existe pas, ou bien la date manque au fichier.`,
  "announcement-first": ({ contract, date }) =>
    `${contract} prend fin le ${date}, et le fichier n’a aucune annonce antérieure qui en marque le début. Ajoutez la précédente.`,
  "announcements-in-month": ({ contract, dates }) =>
    `${contract} pourrait prendre fin à l’une ou l’autre de ces dates : ${list(dates)}. Ne gardez que les dates préétablies, ou marquez-les « préétablie » dans une colonne intitulée type.`,
  "announcements-spacing": ({ contract, start, end, days }) =>
    `${contract} durerait ${count(days)} jours, du ${start} au ${end}, alors que les dates d’annonce préétablies sont espacées de cinq à neuf semaines. Vérifiez que le fichier les contient toutes, et aucune autre.`,
};
