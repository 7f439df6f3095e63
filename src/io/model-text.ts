import type { AnyModel } from '../model/beam-types';

const LINE_WIDTH = 100;

/** What fits on a line stays on one, so that a point or an edge reads, and shows in a diff, as one thing. */
function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([name, each]) => (isList ? '' : `${JSON.stringify(name)}: `) + layOut(each, inner));
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (indent.length + line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${isList ? '[' : '{'}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${isList ? ']' : '}'}`;
}

export function writeModelFile(model: AnyModel): string {
  return `${layOut(model, '')}\n`;
}
