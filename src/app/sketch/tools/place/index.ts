import type { Tool } from '../tool';

/** The tools that put supports, loads and probes on the plate. */
export const PLACE_TOOLS: Tool[] = [];
