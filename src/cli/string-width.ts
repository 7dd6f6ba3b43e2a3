/**
 * Stands in for the `string-width` package in the bundle. yargs loads that to lay help out around emoji
 * and wide characters, which costs every run some 40 ms. Our help has neither.
 */
export default function stringWidth(text: string): number {
  return text.length;
}
