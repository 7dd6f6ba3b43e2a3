// CSS selectors of names, classes, ids and attributes, with their parents and ancestors.
import { attributeOf, classesOf, type Element, hasAttribute, parentOf } from "./html-elements.js";

type Test = (element: Element) => boolean;

export interface Selector {
  readonly fits: Test;
  /** A name, `.class` or `#id` that an element must have to fit, or else `*`. */
  readonly key: string;
  readonly specificity: number;
  /**
   * False if it has a condition that is not worked out, such as `:nth-child(2)`. That condition is then taken as met.
   */
  readonly isSure: boolean;
  /** It selects the text that a style adds before or after the element. */
  readonly isOfAddedText: boolean;
}

interface Step {
  readonly tests: Test[];
  /** How it stands to the step before: as a child, or at any depth. */
  readonly isChild: boolean;
}

const TOKEN = /\s*[>+~]\s*|\s+|[.#]?(?:[\w\P{ASCII}-]|\\.)+|\[[^[\]]*\]|::?[\w-]+(?:\((?:[^()]|\([^()]*\))*\))?|./gsu;
/** No page is in these states when it is opened. */
const NEVER = /^:(hover|focus(-\w+)?|active|target|visited)$|^::(?!before|after)/i;

/** Undefined for a selector that fits nothing when the page is opened, such as `a:hover`. */
export function parseSelector(text: string): Selector | undefined {
  let step: Step = { tests: [], isChild: false };
  const steps = [step];
  let [key, specificity, isSure, isOfAddedText] = ["*", 0, true, false];
  for (const token of text.trim().match(TOKEN) ?? []) {
    const simple = simpleSelector(token);
    if (NEVER.test(token)) return undefined;
    if (simple) {
      step.tests.push(simple.fits);
      specificity += simple.specificity;
      key = simple.key ?? key;
    } else if (/^\s*[>+~\s]/.test(token)) {
      // In `a + b`, the a is a sibling and no ancestor, so it is left out.
      const isSibling = /[+~]/.test(token);
      if (isSibling) [isSure] = [false, steps.pop()];
      step = { tests: [], isChild: isSibling ? step.isChild : token.includes(">") };
      steps.push(step);
      key = "*";
    } else if (/^::?(before|after)$/i.test(token)) isOfAddedText = true;
    else if (token !== "*") [isSure, specificity] = [false, specificity + CLASS];
  }
  const fromLast = steps.toReversed();
  return { fits: (element) => fitsSteps(element, fromLast), key, specificity, isSure, isOfAddedText };
}

/** The keys of the selectors that could fit an element. */
export function keysOf(element: Element): string[] {
  const id = attributeOf(element, "id");
  const own = [...classesOf(element).map((name) => `.${name}`), ...(id ? [`#${id}`] : [])];
  return ["*", element.tagName, ...own.map((key) => key.toLowerCase())];
}

const [NAME, CLASS, ID] = [1, 2 ** 8, 2 ** 16];

/** A page with no DOCTYPE ignores the case of classes and ids, and most exports have none. */
function simpleSelector(token: string): { fits: Test; specificity: number; key?: string } | undefined {
  if (/^[.#]?[\w\P{ASCII}\\-]/u.test(token) && !/^\s/.test(token)) {
    const key = token.replace(/\\(.)/g, "$1").toLowerCase();
    const specificity = key.startsWith("#") ? ID : key.startsWith(".") ? CLASS : NAME;
    const fits: Test = (element) => (specificity === NAME ? element.tagName === key : keysOf(element).includes(key));
    return { fits, specificity, key };
  }
  const [, name, value] = /^\[([\w-]+)(?:=["']?([^"']*)["']?)?\]$/.exec(token) ?? [];
  if (name === undefined) return undefined;
  const fits: Test = (element) =>
    value === undefined ? hasAttribute(element, name) : attributeOf(element, name) === value;
  return { fits, specificity: CLASS };
}

/** Goes up the page a step at a time, keeping every element that the step could stand for. */
function fitsSteps(element: Element, fromLast: readonly Step[]): boolean {
  let candidates = [element];
  for (const [index, { tests, isChild }] of fromLast.entries()) {
    const fitting = candidates.filter((candidate) => tests.every((test) => test(candidate)));
    const [nearest] = fitting;
    if (!nearest) return false;
    if (index === fromLast.length - 1) break;
    candidates = isChild ? fitting.flatMap((each) => parentOf(each) ?? []) : ancestorsOf(nearest);
  }
  return true;
}

function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let above = parentOf(element); above; above = parentOf(above)) ancestors.push(above);
  return ancestors;
}
