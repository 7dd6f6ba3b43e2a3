import type { DefaultTreeAdapterTypes as Tree } from "parse5";

export type Element = Tree.Element;
export type Node = Tree.ChildNode;

export const isElement = (node: Tree.Node | null): node is Element => node !== null && "tagName" in node;

export const attributeOf = ({ attrs }: Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value;

export const hasAttribute = (element: Element, name: string): boolean => attributeOf(element, name) !== undefined;

export const classesOf = (element: Element): string[] => attributeOf(element, "class")?.match(/\S+/g) ?? [];

export const parentOf = ({ parentNode }: Node): Element | undefined => (isElement(parentNode) ? parentNode : undefined);

/** The elements of some names, at any depth, in the page's order. */
export function elementsNamed(name: RegExp, nodes: readonly Node[], found: Element[] = []): Element[] {
  for (const node of nodes) {
    if (!isElement(node)) continue;
    if (name.test(node.tagName)) found.push(node);
    elementsNamed(name, node.childNodes, found);
  }
  return found;
}

/** The text that stands directly in an element. */
export const ownText = ({ childNodes }: Element): string =>
  childNodes.map((node) => ("value" in node ? node.value : "")).join("");
