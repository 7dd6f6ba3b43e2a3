/** Each message says what is wrong, with the value as typed, and what to do about it. */
export type Messages<Facts> = { readonly [Code in keyof Facts]: (facts: Facts[Code]) => string };

/** The fields that a report may give once for a group of rows, and that a total leaves empty. */
export const GROUPING_FIELDS: readonly string[] = ["member", "account", "contract", "product"];
