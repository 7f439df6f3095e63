import { PlateError } from './failure';

/** The most that a model may hold. Each is well above real use, and guards time and memory against a runaway file. */
export const LIMITS = {
  /** Also of a link, once it is unpacked. */
  fileBytes: 32 * 2 ** 20,
  /** Firefox refuses an address of more than 1 MiB. */
  linkCharacters: 1_000_000,
  nesting: 32,
  values: 500_000,
  textLength: 10_000,
  /** In all texts together, which bounds the time to read the expressions. */
  characters: 1_000_000,
  /** In one object. */
  fields: 1000,
  expressionLength: 4000,
  expressionDepth: 250,
  modes: 500,
  /** In one loop. */
  edges: 20_000,
  holes: 5000,
  regions: 2000,
  /** Of edges, walls and borders whose boxes meet, in a file or a link. */
  crowdedPairs: 500_000,
  supports: 10_000,
  masses: 10_000,
  loads: 10_000,
  cases: 50,
  combinations: 200,
  probes: 20_000,
  /** Probes, and the loads of a beam. */
  listedInApp: 1000,
  plies: 2000,
  layupLength: 50_000,
  bezierControls: 30,
  /** Of a Bézier weight against another. Far beyond it, rounding makes noise of the curve and its checks never end. */
  weightRatio: 1_000_000,
  splinePoints: 20_000,
  factors: 2000,
  times: 100_000,
  frequencies: 10_000,
  amplitudes: 200,
  /** Probes times the times, frequencies or load factors. */
  readings: 1_000_000,
} as const;

const LIST_LIMITS: ReadonlyMap<string, number> = new Map([
  ...(['edges', 'holes', 'regions', 'supports', 'masses', 'loads', 'probes', 'plies'] as const).map(limitOf),
  ...(['combinations', 'factors', 'times', 'frequencies', 'amplitudes'] as const).map(limitOf),
  ['controls', LIMITS.bezierControls],
  ['weights', LIMITS.bezierControls],
  ['through', LIMITS.splinePoints],
]);

function limitOf(name: keyof typeof LIMITS): [string, number] {
  return [name, LIMITS[name]];
}

/** Refuses an oversized model before the schema spends any time on it. A circular object is refused as too deep. */
export function checkSize(input: unknown): void {
  const trail: string[] = [];
  let values = 0;
  let characters = 0;

  function refuse(problem: string, keys = trail): never {
    const path = keys.join('.').slice(0, 80);
    throw new PlateError('too-large', `${path || 'The model'} ${problem}.`, { path });
  }

  function count(more: number): void {
    values += more;
    if (values > LIMITS.values) refuse(`holds more than the limit of ${LIMITS.values} values: simplify it`, []);
  }

  function countText({ length }: string): void {
    if (length > LIMITS.textLength)
      refuse(`has ${length} characters and the limit is ${LIMITS.textLength}: shorten it`);
    characters += length;
    if (characters > LIMITS.characters) {
      refuse(
        `holds more than the limit of ${LIMITS.characters} characters of text: use fewer or shorter expressions`,
        [],
      );
    }
  }

  function countFields(names: string[]): void {
    if (names.length > LIMITS.fields) refuse(`has ${names.length} fields and the limit is ${LIMITS.fields}: use fewer`);
    if (names.some(({ length }) => length > LIMITS.textLength)) {
      refuse(`has a field whose name is over the limit of ${LIMITS.textLength} characters: shorten it`);
    }
    count(names.length);
  }

  function visit(value: unknown): void {
    if (typeof value === 'string') countText(value);
    if (typeof value !== 'object' || value === null) return;
    if (trail.length >= LIMITS.nesting) {
      refuse(`is nested deeper than the limit of ${LIMITS.nesting} levels: flatten it`, trail.slice(0, 1));
    }
    // Lists are counted by their length, since listing the keys of a huge one is itself slow.
    if (Array.isArray(value)) {
      const limit = LIST_LIMITS.get(trail.at(-1) ?? '') ?? LIMITS.values;
      if (value.length > limit) refuse(`has ${value.length} entries and the limit is ${limit}: use fewer`);
      count(value.length);
    }
    const keys = Object.keys(value);
    if (!Array.isArray(value)) countFields(keys);
    for (const key of keys) {
      trail.push(key);
      visit((value as Record<string, unknown>)[key]);
      trail.pop();
    }
  }

  visit(input);
}
