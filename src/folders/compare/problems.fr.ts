import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ComparisonFacts } from "./problems.js";

const { count, quote } = FRENCH_FORMATS;

const KINDS = { run: "une exécution", reconciliation: "un rapprochement", amendment: "un rectificatif" };

export const comparisonMessages: Messages<ComparisonFacts> = {
  "runs-differ": ({ isAmended }) =>
    `Les deux exécutions diffèrent${isAmended ? ", et le rectificatif mène de l’ancienne à la nouvelle" : ""}. Vérifiez que chaque changement est voulu.`,
  "breaks-open": (facts) =>
    `Écarts nouveaux ou toujours en suspens : ${count(facts.count)}. Le plus récent rapprochement donne la marche à suivre pour ceux qu’il a trouvés.`,
  "folder-unverified": () =>
    "Ceci échoue à la vérification; rien n’en a donc été tiré. Redemandez le dossier à sa source.",
  "compare-kinds": ({ before, after }) =>
    `L’ancien dossier est ${KINDS[before]}, et le nouveau est ${KINDS[after]}. Donnez deux exécutions ou deux rapprochements.`,
  "compare-other-member": ({ member }) =>
    `L’autre dossier est celui du membre ${quote(member)}, et celui-ci n’a rien de ce membre. Donnez deux dossiers du même membre, ou deux dossiers principaux.`,
  "amendment-marks": () =>
    "Une seule des exécutions a une évaluation à la valeur de marché; un rectificatif la comptabiliserait ou la contrepasserait donc en entier. Donnez leurs prix précédents aux deux exécutions.",
  "amendment-of-breaks": () =>
    "Deux rapprochements n’ont pas de rectificatif; retirez donc --out. Les écritures à passer sont dans les corrections du plus récent.",
  "pack-reconciliation": () =>
    "Ceci est un rapprochement, qui n’a pas de dossier par membre. Donnez une exécution ou un rectificatif.",
  "rehearsal-replaced": ({ before, after }) =>
    `Ce dossier contenait une simulation dont l’empreinte était ${before}; elle est maintenant ${after}. Donnez un nouveau dossier à chaque simulation, pour conserver celle qui a été approuvée.`,
  "folder-in-source": () =>
    "Ceci se trouve dans un dossier en cours de lecture, qui échouerait ensuite à la vérification. Donnez à --out un dossier à l’extérieur.",
};
