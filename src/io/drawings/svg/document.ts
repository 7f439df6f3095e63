/** An SVG file as a tree of elements, within the limits on its size. */
import { DOMParser, type Element } from '@xmldom/xmldom';
import { LIMITS } from '../../../model/limits';
import { unreadable } from '../drawing';
import { countMatches, DRAWING_LIMITS, limitMatches, tooMany } from '../limits';

/** Illustrator declares short entities for its namespaces and styles, which the parser does not expand. */
function expandEntities(text: string): string {
  const entities = new Map(
    [...text.matchAll(/<!ENTITY\s+(\w+)\s+"([^"&<]{0,200})"/g)].map(([, name, value]) => [name, value]),
  );
  let length = text.length;
  return text.replace(/&(\w+);/g, (whole, name) => {
    const value = entities.get(name) ?? whole;
    length += value.length - whole.length;
    if (length > LIMITS.fileBytes) throw tooMany('characters, with its entities written out', LIMITS.fileBytes);
    return value;
  });
}

/** A number or a command. Each becomes an item of several lists, and so counts twice. */
export function valuesInPath(text: string | null | undefined): number {
  return text ? 2 * countMatches(text, /\d+\.?\d*|\.\d*|[a-z]/gi, DRAWING_LIMITS.values / 2) : 0;
}

export function valuesIn(element: Element): number {
  let count = valuesInPath(element.getAttribute('points'));
  for (let i = 0; i < element.attributes.length; i++) {
    const { name, value } = element.attributes[i];
    // An embedded picture is long, and is never read.
    count += name.endsWith('href') && !value.startsWith('#') ? 1 : 1 + value.length / 16;
  }
  return count;
}

export function parseRoot(text: string): Element {
  if (!/<\/([\w-]+:)?svg\s*>|<svg[^<>]*\/>\s*$/.test(text)) {
    throw unreadable('The SVG file is truncated: it ends before its closing </svg> tag. Copy or export it again.');
  }
  limitMatches(text, /<[^/]/g, 'tags', DRAWING_LIMITS.svgTags);
  limitMatches(text, /[=&]/g, 'attributes and entities', DRAWING_LIMITS.svgAttributes);
  const expanded = expandEntities(text.trim());
  limitMatches(expanded, /=/g, 'attributes and entities', DRAWING_LIMITS.svgAttributes);
  try {
    const { documentElement } = new DOMParser({ onError: () => undefined }).parseFromString(expanded, 'text/xml');
    if (documentElement?.localName === 'svg') return documentElement;
  } catch (error) {
    throw unreadable(
      `The SVG file is damaged (${(error as Error).message.split('\n')[0].slice(0, 100)}). Export it again.`,
    );
  }
  throw unreadable('This is an XML or HTML file, and not an SVG drawing. Save the drawing alone as SVG.');
}
