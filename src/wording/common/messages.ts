/** Each message says what is wrong, with the value as typed, and what to do about it. */
export type Messages<Facts> = { readonly [Code in keyof Facts]: (facts: Facts[Code]) => string };
