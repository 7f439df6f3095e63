import type { Export } from '../exports/table';

/** Pictures and films of the 3D view. */
export const VIEWER_EXPORTS: Export[] = [];
