// The library ships no types. These cover what xml.ts uses.
declare module "saxen" {
  type OpenTagListener = (
    name: string,
    attributes: () => Record<string, string>,
    decode: unknown,
    isEmpty: boolean,
    /** Its `data` is the whole tag. */
    context: () => { data: string },
  ) => void;

  export class Parser {
    on(event: "openTag", listener: OpenTagListener): this;
    on(event: "text" | "cdata", listener: (text: string) => void): this;
    on(event: "closeTag" | "attention" | "error" | "warn", listener: () => void): this;
    write(xml: string): this;
    end(): void;
  }
}
