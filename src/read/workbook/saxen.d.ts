// The library ships no types. These cover what xml.ts uses.
declare module "saxen" {
  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "text" | "cdata", listener: (text: string) => void): this;
    on(event: "closeTag" | "attention" | "error" | "warn", listener: () => void): this;
    write(xml: string): this;
    end(): void;
  }
}
