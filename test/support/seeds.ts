// How many seeds each random trial takes: a few by default, and that many times TRIALS.
const SCALE = Number(process.env.TRIALS || 1);
if (!Number.isInteger(SCALE) || SCALE < 1) throw new Error("TRIALS must be a whole number, 1 or more");

export const trials = (byDefault) => byDefault * SCALE;

/** For fast-check. More trials go on from the same first ones. */
export const seeded = (byDefault) => ({ seed: 20240426, numRuns: trials(byDefault) });

/** A long run is one that somebody is watching, so it prints what it counted. */
export const showCounts = (counts) => SCALE > 1 && console.log(counts);
