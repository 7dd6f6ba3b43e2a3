import fc from "fast-check";

/** Random texts of up to `maxLength` of these pieces. */
export const madeOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));
