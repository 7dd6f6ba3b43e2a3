import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ComparisonFacts } from "./problems.js";

const { count, quote } = FRENCH_FORMATS;

const KINDS = {
  run: "une exécution",
  reconciliation: "un rapprochement",
  amendment: "un rectificatif",
  "roll-call": "un appel des membres",
};

export const comparisonMessages: Messages<ComparisonFacts> = {
  "runs-differ": ({ isAmended }) =>
    `Les deux exécutions diffèrent${isAmended ? ", et le rectificatif mène de l’ancienne à la nouvelle" : ""}. Vérifiez que chaque changement est voulu.`,
  "breaks-open": (facts) =>
    `Écarts nouveaux ou toujours en suspens : ${count(facts.count)}. Le plus récent rapprochement donne la marche à suivre pour ceux qu’il a trouvés.`,
  "compare-kinds": ({ before, after }) =>
    `L’ancien dossier est ${KINDS[before]}, et le nouveau est ${KINDS[after]}. Donnez deux exécutions ou deux rapprochements.`,
  "compare-other-member": ({ member }) =>
    `L’autre dossier est celui du membre ${quote(member)}, et celui-ci n’a rien de ce membre. Donnez deux dossiers du même membre, ou deux dossiers principaux.`,
  "amendment-marks": () =>
    "Une seule des exécutions a une évaluation à la valeur de marché; un rectificatif la comptabiliserait ou la contrepasserait donc en entier. Donnez leurs prix précédents aux deux exécutions.",
  "amendment-of-breaks": () =>
    "Deux rapprochements n’ont pas de rectificatif; retirez donc --out. Les écritures à passer sont dans les corrections du plus récent.",
};
