// Words as people type them, in English or French.

export const withoutAccents = (text: string): string =>
  /[^ -~]/.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text;

const MONTH_NAMES = [
  "january february march april may june july august september october november december",
  "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
].map((names) => names.split(" "));

/** 1 to 12, from a name or its first three letters or more. `jui` could be two months, and so is none. */
export function monthNamed(letters: string): number | undefined {
  const start = letters.toLowerCase();
  const fits = MONTH_NAMES.flatMap((names) =>
    names.flatMap((name, index) => (name.startsWith(start) ? [index + 1] : [])),
  );
  return start.length >= 3 && new Set(fits).size === 1 ? fits[0] : undefined;
}
