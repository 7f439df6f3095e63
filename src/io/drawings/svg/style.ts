/** The properties that decide where a shape lies and whether it shows, and their inheritance. */
import type { Collector } from '../drawing';
import { DRAWING_LIMITS } from '../limits';

export type Style = Record<string, string | undefined>;

// biome-ignore format: a table
const INHERITED: ReadonlySet<string> = new Set([
  'visibility', 'color', 'fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-opacity', 'stroke-width', 'stroke-dasharray',
]);

// biome-ignore format: a table
const OWN: ReadonlySet<string> = new Set([
  'display', 'opacity', 'clip-path', 'mask', 'transform', 'transform-origin', 'transform-box', 'translate', 'rotate',
  'scale', 'x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'x1', 'y1', 'x2', 'y2', 'd',
]);

const isVariable = (name: string): boolean => name.startsWith('--');
const isInherited = (name: string): boolean => INHERITED.has(name) || isVariable(name);
export const isProperty = (name: string): boolean => isInherited(name) || OWN.has(name);

/** One that holds no other. */
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|(?<!var)\([^()]*\))*))?\)/g;

function substituted(given: string, variables: Style, collector: Collector): string {
  let value = given;
  for (let round = 0; round < DRAWING_LIMITS.nesting && value.includes('var('); round++) {
    collector.countValues(value.length);
    value = value.replace(VARIABLE, (_, name, fallback = 'unset') => {
      const found = variables[name] ?? fallback.trim();
      collector.countValues(found.length);
      return found;
    });
  }
  return value;
}

/** Keywords and units come in small letters. */
export function computedStyle(declared: Style, parent: Style, collector: Collector): Style {
  const style: Style = {};
  for (const name in parent) if (isInherited(name)) style[name] = parent[name];
  for (const name in declared) if (isVariable(name)) style[name] = declared[name];
  for (const [name, given = ''] of Object.entries(declared)) {
    if (isVariable(name)) continue;
    collector.countValues(given.length / 16);
    const written = substituted(given, style, collector);
    const value = name === 'd' ? written : written.toLowerCase();
    const reverts = value === 'unset' || value === 'revert';
    if (value === 'inherit' || (reverts && isInherited(name))) style[name] = parent[name];
    else style[name] = reverts || value === 'initial' ? undefined : value;
  }
  collector.countValues(Object.keys(style).length / 8);
  return style;
}
