/** The declarations that win for an element, from its attributes, the style sheets and its `style`. */
import Specificity from '@bramus/specificity';
import type { Element, Node } from '@xmldom/xmldom';
import { compile, type Options } from 'css-select';
import type { Atrule, CssNode, DeclarationList, List, Selector, StyleSheet } from 'css-tree';
import generate from 'css-tree/generator';
import parse from 'css-tree/parser';
import { PlateError } from '../../../model/failure';
import type { Collector } from '../drawing';
import { countMatches, DRAWING_LIMITS, tooMany } from '../limits';
import { isProperty, type Style } from './style';

interface Block {
  normal: Style;
  important: Style;
}

interface Rule extends Block {
  matches(element: Element): boolean;
  specificity: Specificity;
  order: number;
}

/** What a word or a sign of CSS counts for, in values. */
const TOKEN_COST = 2;
/** And a look at one element by a selector. */
const LOOK_COST = 0.25;
/** And an error in the syntax, for which the parser builds an exception. */
const ERROR_COST = 200;
const LAZY = { parseValue: false, parseAtrulePrelude: false };

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

/** Every step through the tree is counted, since a selector can take exponentially many. */
function adapterFor(collector: Collector): Options<Node, Element>['adapter'] {
  const counted = <Found>(found: Found, looks = 1): Found => {
    collector.countValues(LOOK_COST * looks);
    return found;
  };
  const getChildren = (node: Node): Node[] => counted([...(node.childNodes ?? [])], 1 + node.childNodes?.length || 1);
  return {
    isTag: isElement,
    getName: (element) => counted(element.localName ?? ''),
    getAttributeValue: (element, name) => {
      const value = element.getAttribute(name) ?? undefined;
      return counted(value, 1 + (value?.length ?? 0) / 64);
    },
    hasAttrib: (element, name) => counted(element.hasAttribute(name)),
    getParent: (element) => counted(element.parentNode),
    getChildren,
    getSiblings: (node) => (node.parentNode ? getChildren(node.parentNode) : [node]),
    getText: (node) => counted(isElement(node) ? '' : (node.nodeValue ?? '')),
    removeSubsets: (nodes) => nodes,
  };
}

function blockOf(declarations: List<CssNode>): Block {
  const block: Block = { normal: {}, important: {} };
  for (const node of declarations) {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') continue;
    const name = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    const value = node.value.value.replace(/\/\*.*?(\*\/|$)/gs, ' ').trim();
    if (value && isProperty(name)) block[node.important ? 'important' : 'normal'][name] = value;
  }
  return block;
}

/** The drawing is read as a screen shows it, of no particular size or colour scheme. */
const suitsScreen = (media: string): boolean =>
  media.split(',').some((query) => /^(only\s+)?(all|screen|)$/i.test(query.trim()));

function applies({ name, prelude }: Atrule): boolean {
  return /^media$/i.test(name) ? suitsScreen(prelude ? generate(prelude) : '') : /^(layer|supports)$/i.test(name);
}

/** An id or a class that an element must have to match, which spares it the thousands of rules for other ones. */
function keyOf({ children }: Selector): string {
  if (children.last?.type === 'IdSelector' && !children.last.name.includes('\\')) return `#${children.last.name}`;
  if (children.last?.type === 'ClassSelector' && !children.last.name.includes('\\')) return `.${children.last.name}`;
  return '';
}

export class Cascade {
  private readonly rules = new Map<string, Rule[]>();
  private readonly known = new Map<Element, Style>();
  private readonly inline = new Map<string, Block>();
  private readonly collector: Collector;
  private readonly options: Options<Node, Element>;
  private count = 0;
  private longest = 0;

  constructor(sheets: Element[], collector: Collector) {
    this.collector = collector;
    this.options = { xmlMode: true, adapter: adapterFor(collector), relativeSelector: false };
    for (const sheet of sheets) {
      if (suitsScreen(sheet.getAttribute('media') ?? ''))
        this.addRules(this.parse(sheet.textContent ?? '', 'stylesheet'), 0);
    }
  }

  private parse(text: string, context: 'stylesheet' | 'declarationList'): List<CssNode> {
    // An embedded font is one long token.
    const tokens = countMatches(text, /[\w+/=-]+|\S/g, DRAWING_LIMITS.values);
    // The parser clears its buffers, which never shrink, for each text.
    this.longest = Math.max(this.longest, text.length);
    this.collector.countValues(TOKEN_COST * tokens + this.longest / 2000);

    // The parser quotes the text round each error, which takes as long as the text.
    const onParseError = (): void => this.collector.countValues(ERROR_COST + text.length / 20);
    return (parse(text, { ...LAZY, context, onParseError }) as StyleSheet | DeclarationList).children;
  }

  private addRules(nodes: List<CssNode>, depth: number): void {
    if (depth > DRAWING_LIMITS.nesting) throw tooMany('levels of nested style rules', DRAWING_LIMITS.nesting);
    for (const node of nodes) {
      if (node.type === 'Atrule' && node.block && applies(node)) this.addRules(node.block.children, depth + 1);
      if (node.type === 'Atrule' && /^import$/i.test(node.name)) {
        this.collector.remark('A style sheet outside the file was not read.');
      }
      if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') continue;
      const block = blockOf(node.block.children);
      if (Object.keys({ ...block.normal, ...block.important }).length === 0) continue;
      for (const selector of node.prelude.children) this.addRule(selector as Selector, block);
    }
  }

  private addRule(selector: Selector, block: Block): void {
    try {
      const matches = compile<Node, Element>(generate(selector), this.options);
      const key = keyOf(selector);
      if (!this.rules.has(key)) this.rules.set(key, []);
      this.rules
        .get(key)
        ?.push({ ...block, matches, specificity: Specificity.calculateForAST(selector), order: this.count++ });
    } catch (error) {
      // As in a browser, a selector that is unknown, or is for a pseudo-element, selects no element.
      if (error instanceof PlateError) throw error;
    }
  }

  declared(element: Element): Style {
    const style = this.known.get(element) ?? this.resolve(element);
    this.known.set(element, style);
    return style;
  }

  /** Editors repeat one long `style` on thousands of elements. */
  private inlineBlock(text: string): Block {
    const block = this.inline.get(text) ?? blockOf(this.parse(text, 'declarationList'));
    this.inline.set(text, block);
    return block;
  }

  private resolve(element: Element): Style {
    const classes = (element.getAttribute('class') ?? '').split(/\s+/).map((name) => `.${name}`);
    const keys = new Set(['', `#${element.getAttribute('id')}`, ...classes]);
    const candidates = [...keys].flatMap((key) => this.rules.get(key) ?? []);
    this.collector.countValues(LOOK_COST * candidates.length);
    const blocks: Block[] = candidates
      .filter(({ matches }) => matches(element))
      .sort((a, b) => Specificity.compare(a.specificity, b.specificity) || a.order - b.order);
    const inline = element.getAttribute('style');
    if (inline) blocks.push(this.inlineBlock(inline));
    const style: Style = {};
    for (const { name, value } of element.attributes) if (isProperty(name) && value.trim()) style[name] = value.trim();
    for (const rank of ['normal', 'important'] as const) {
      for (const block of blocks) {
        this.collector.countValues(LOOK_COST * Object.keys(block[rank]).length);
        Object.assign(style, block[rank]);
      }
    }
    return style;
  }
}
