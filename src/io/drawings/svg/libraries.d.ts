/** The parts of css-tree that come without its grammar of every property. Its own types name only the whole. */
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}

declare module 'css-tree/generator' {
  export { generate as default } from 'css-tree';
}

/** The package has types, but leaves them out of its exports. */
declare module '@bramus/specificity' {
  export default class Specificity {
    readonly value: { a: number; b: number; c: number };
    static calculateForAST(selector: import('css-tree').Selector): Specificity;
    static compare(a: Specificity, b: Specificity): number;
  }
}
