// The library ships no types. These cover what we use.
declare module "saxen" {
  /** Its `data` is the whole tag, and its `line` counts from 0 in the text that was last written. */
  export type XmlContext = () => { data: string; line: number };

  type OpenTagListener = (
    name: string,
    attributes: () => Record<string, string>,
    decode: unknown,
    isEmpty: boolean,
    context: XmlContext,
  ) => void;

  export class Parser {
    on(event: "openTag", listener: OpenTagListener): this;
    on(event: "text" | "cdata" | "attention", listener: (text: string) => void): this;
    on(event: "closeTag" | "comment" | "question", listener: () => void): this;
    on(event: "attention" | "error" | "warn", listener: (fault: unknown, context: XmlContext) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
