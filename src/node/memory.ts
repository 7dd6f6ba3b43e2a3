import { setFlagsFromString } from "node:v8";

/** The flag is V8's own, and a later Node may not know it. */
const NEWEST_NODE_TRIED = 22;

/**
 * If a collection happens to fall while the first results are in use, V8 takes all later ones for long-lived, and lets
 * them pile up. About one large run in ten then takes two thirds more memory. This turns that guess off.
 */
export function treatNewObjectsAsShortLived(): void {
  if (Number.parseInt(process.versions.node, 10) <= NEWEST_NODE_TRIED)
    setFlagsFromString("--no-allocation-site-pretenuring");
}
