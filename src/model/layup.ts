/** The stacking notation of laminates, such as [0/±45/90]s, to and from ply angles from the top face down. */
import { LIMITS } from './limits';

export type LayupReading = { value: number[] } | { problem: string };

const DEEPEST_NESTING = 8;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };
const ANGLE = /^(±|∓|\+|-)?((?:\d+\.?\d*|\.\d+)(?:e-\d+)?)°?(\\?)/;
const MIDDLE_RULE = 'Only the last ply of a symmetric group can be the middle ply, as in [0/90\\]s.';

class LayupProblem extends Error {}

function refuse(problem: string): never {
  throw new LayupProblem(problem);
}

/** One spelling for each sign. An overbar becomes a backslash after its number. */
function normalised(text: string): string {
  return text
    .toLowerCase()
    .replace(/[−–—]/g, '-')
    .replace(/\+\/?-/g, '±')
    .replace(/-\/?\+/g, '∓')
    .replace(/º|deg/g, '°')
    .replace(/[₀-₉]+/g, (digits) => `_${digits.normalize('NFKC')}`)
    .replace(/[ₛₜₐ]/g, (letter) => letter.normalize('NFKC'))
    .replace(/_\{(\w{1,20})\}/g, '_$1')
    .replace(/[\u0304\u0305¯‾]/g, '‾')
    .replace(/[\d.‾]+°?/g, (number) => (number.includes('‾') ? `${number.replaceAll('‾', '')}\\` : number))
    .trim();
}

function checkCount(count: number): void {
  if (count > LIMITS.plies) refuse(`That is more than the limit of ${LIMITS.plies} plies. Use fewer repeats.`);
}

function repeated(angles: number[], times: number): number[] {
  if (times < 1) refuse('A repeat must be 1 or more.');
  checkCount(angles.length * times);
  return Array.from({ length: times }, () => angles).flat();
}

/** `halved` says that the last ply straddles the plane of symmetry that is yet to come. */
interface Run {
  angles: number[];
  halved: boolean;
}

function read(source: string): number[] {
  let rest = source;
  // Beside slashes, a comma or a space is more likely a decimal comma or a stray repeat than a separator.
  const separator = source.includes('/') ? /^\s*\/\s*/ : /^(?:\s*[,;]\s*|\s+(?=[^\s\])}]))/;
  const here = (): string => (rest ? `at “${rest.trim().slice(0, 12)}”` : 'at the end');

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }

  function ply(): Run {
    const [, sign, digits, bar] = take(ANGLE) ?? refuse(`An angle is missing ${here()}. Write it like [0/±45/90]s.`);
    const size = Number(digits);
    // Pasting from a paper turns 0₂ into 02 and 45₂ into 452.
    if (size > 180 || /^0\d/.test(digits)) {
      refuse(`${digits} is not an angle from −180 to 180. Write a repeat with an underscore, as in 45_2.`);
    }
    const signs = { '±': [1, -1], '∓': [-1, 1], '-': [-1] }[sign] ?? [1];
    const angles = signs.map((factor) => factor * size + 0);
    const times = take(/^_(\d+)/);
    if (times && bar) refuse(MIDDLE_RULE);
    return { angles: times ? repeated(angles, Number(times[1])) : angles, halved: Boolean(bar) };
  }

  function group(opener: string, depth: number): Run {
    if (depth > DEEPEST_NESTING) refuse(`Brackets are nested more than ${DEEPEST_NESTING} deep. Use fewer.`);
    let { angles, halved } = list(depth);
    if (!rest) refuse(`A bracket is not closed. Add “${CLOSERS[opener]}”.`);
    if (rest[0] !== CLOSERS[opener]) unexpected();
    rest = rest.slice(1);
    const suffix = /^(?:_?(\d+)|\s*_?(as|s|t))/;
    for (let match = take(suffix); match; match = take(suffix)) {
      const [, times, letter] = match;
      if (times) angles = repeated(angles, Number(times));
      else if (letter !== 't') {
        const mirror = angles.slice(0, halved ? -1 : undefined).reverse();
        angles = [...angles, ...mirror.map((angle) => (letter === 's' ? angle : 0 - angle))];
        halved = false;
        checkCount(angles.length);
      }
    }
    return { angles, halved };
  }

  function list(depth: number): Run {
    const angles: number[] = [];
    take(/^\s+/);
    for (;;) {
      const opener = take(/^[[({]/);
      const run = opener ? group(opener[0], depth + 1) : ply();
      angles.push(...run.angles);
      checkCount(angles.length);
      if (!take(separator)) {
        take(/^\s+/);
        return { angles, halved: run.halved };
      }
      if (run.halved) refuse(MIDDLE_RULE);
    }
  }

  function unexpected(): never {
    if (/^[\])}]/.test(rest)) refuse(`The bracket “${rest[0]}” has no partner. Check the brackets.`);
    if (/^_?(as|s|t)$/.test(rest)) refuse('Put the plies in brackets before the letter, as in [0/90]s.');
    return refuse(`The layup cannot be read ${here()}. Put “/” between all plies, and write decimals with a point.`);
  }

  const { angles, halved } = list(0);
  if (rest) unexpected();
  if (halved) refuse(MIDDLE_RULE);
  return angles;
}

export function parseLayup(text: string): LayupReading {
  if (text.length > LIMITS.layupLength) return { problem: 'The layup is too long. Write it with repeats.' };
  try {
    return { value: read(normalised(text)) };
  } catch (error) {
    if (error instanceof LayupProblem) return { problem: error.message };
    throw error;
  }
}

function subscript(count: number): string {
  return count === 1 ? '' : String(count).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}

/** Joins opposite neighbours with ± and equal ones with a repeat. */
function formatRun(angles: number[]): string {
  const parts: { text: string; count: number }[] = [];
  for (let i = 0; i < angles.length; i++) {
    const angle = angles[i];
    const paired = angle !== 0 && angles[i + 1] === -angle && parts.at(-1)?.text !== String(angle);
    const text = paired ? `${angle > 0 ? '±' : '∓'}${Math.abs(angle)}` : String(angle);
    if (paired) i++;
    const last = parts.at(-1);
    if (last?.text === text) last.count++;
    else parts.push({ text, count: 1 });
  }
  const written = ({ text, count }: (typeof parts)[number]): string =>
    (count > 1 && /^[±∓]/.test(text) ? `(${text})` : text) + subscript(count);
  return parts.map(written).join('/');
}

function formatRepeats(angles: number[]): string {
  const period = angles.findIndex(
    (_, last) => angles.length % (last + 1) === 0 && angles.every((angle, i) => angle === angles[i % (last + 1)]),
  );
  const times = angles.length / (period + 1);
  return period === 0 || times === 1 ? `[${formatRun(angles)}]` : `[${formatRun(angles.slice(0, period + 1))}]${times}`;
}

/** A short notation that `parseLayup` reads back exactly. Angles beyond ±180° are turned into that range. */
export function formatLayup(given: number[]): string {
  const angles = given.map((angle) => (Math.abs(angle) > 180 ? angle % 180 : angle) + 0);
  const count = angles.length;
  const symmetric = angles.every((angle, i) => angle === angles[count - 1 - i]);
  if (!symmetric || angles.every((angle) => angle === angles[0])) return formatRepeats(angles);
  const half = angles.slice(0, count >> 1);
  return count % 2 === 0 ? `${formatRepeats(half)}s` : `[${formatRun(half)}/${angles[count >> 1]}\\]s`;
}
