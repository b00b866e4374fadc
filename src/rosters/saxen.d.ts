/** The package has no types. This is the part of it that is used. */
declare module 'saxen' {
  type Unescape = (text: string) => string;

  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'cdata', listener: (nameOrText: string) => void): this;
    on(event: 'text', listener: (text: string, decode: Unescape) => void): this;
    parse(xml: string): void;
  }

  export const decode: Unescape;
}
