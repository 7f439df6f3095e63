import { pageStore } from '../store/scopes';

/** Whether a named method's grid or nodes are drawn on the sketch. A way of looking, so neither saved nor undone. */
export const useGridShown = pageStore<boolean>(() => true);
