import { group } from 'd3-array';
import { type Benchmark, KIND_OF_ORIGIN } from './benchmark';
import { quantityOf } from './quantity';

/** Stands for every method but `auto`: each paper's own. */
export const OWN_METHODS = 'own';

export interface Selection {
  /** Every word must occur in what is shown of a benchmark, or in its id. */
  search: string;
  /** A method's name, or `OWN_METHODS`. By default, all. */
  method?: string;
}

/** So that "maciag" finds Maciąg, and a typed apostrophe a printed one. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").replaceAll('–', '-').toLowerCase();
}

function wordsOf({ id, group, title, source, method, model, expect }: Benchmark): string {
  const values = expect.map(({ path, origin }) => `${quantityOf(model, path).label} ${KIND_OF_ORIGIN[origin]}`);
  return plain([id, group, title, source, method.name, model.kind, model.analysis?.type, ...values].join(' '));
}

/** Searched at each key press. */
const searchable = new WeakMap<Benchmark, string>();

export function select(benchmarks: Benchmark[], { search, method }: Selection): Benchmark[] {
  const words = plain(search).split(/[\s,]+/);
  return benchmarks.filter((benchmark) => {
    const { name } = benchmark.method;
    if (method !== undefined && (method === OWN_METHODS ? name === 'auto' : name !== method)) return false;
    const text = searchable.get(benchmark) ?? wordsOf(benchmark);
    searchable.set(benchmark, text);
    return words.every((word) => text.includes(word));
  });
}

/** The slow ones are a choice, but whoever finds nothing else wants them run. */
export function toRun(found: Benchmark[], slowToo: boolean): Benchmark[] {
  const quick = found.filter(({ slow }) => !slow);
  return slowToo || quick.length === 0 ? found : quick;
}

/** The items that share a key, in their order. */
export const runsOf = <Item>(items: Item[], keyOf: (item: Item) => string): Item[][] => [
  ...group(items, keyOf).values(),
];

/** What the runs of one file share. */
export const caseOf = ({ id }: { id: string }): string => id.split(':')[0];
