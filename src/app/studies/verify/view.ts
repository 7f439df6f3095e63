/** What the list shows. It outlives the dialog, so that all is as it was on coming back from a model. */

import { parseAnyModel } from '../../../model/parse';
import { type Benchmark, modelOf } from '../../../studies/verify/benchmark';
import type { Status, Verdict } from '../../../studies/verify/verify';
import { closePageDialog } from '../../dialogs/dialogs';
import { openReceived } from '../../edits/open';
import { pageStore } from '../../store/scopes';

export const ALL = 'all';

export interface Filters {
  search: string;
  /** A method's name, `OWN_METHODS` or `ALL`. */
  method: string;
  status: Status | typeof ALL;
  slow: boolean;
}

/** A benchmark with what the last run made of it. */
export interface Entry {
  benchmark: Benchmark;
  verdict: Verdict;
}

interface View extends Filters {
  /** By group or by id: what the user has folded or unfolded. */
  unfolded: Record<string, boolean>;
  /** The row to bring into view. A new object each time, so that the same row can be asked for again. */
  marked?: { id: string };
}

export const NO_FILTERS = { search: '', method: ALL, status: ALL } as const;

export const useVerifyView = pageStore<View>(() => ({ ...NO_FILTERS, slow: false, unfolded: {} }));

/** Forgets the folds, which would hide what was looked for. */
export function filterBy(filters: Partial<Filters>): void {
  useVerifyView.setState({ ...filters, unfolded: {}, marked: undefined });
}

export function unfold(key: string, open: boolean): void {
  useVerifyView.setState(({ unfolded }) => ({ unfolded: { ...unfolded, [key]: open }, marked: undefined }));
}

export function reveal({ id, group }: Benchmark): void {
  unfold(group, true);
  unfold(id, true);
  useVerifyView.setState({ marked: { id } });
}

/** Like a file, it counts as work only once it is edited, so that browsing does not crowd Recent. */
export function openBenchmark(benchmark: Benchmark): void {
  closePageDialog();
  useVerifyView.setState({ marked: { id: benchmark.id } });
  openReceived(parseAnyModel(modelOf(benchmark)));
}
