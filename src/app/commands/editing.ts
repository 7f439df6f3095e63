import type { Command } from './command';

/** Commands on the selection. */
export const EDITING_COMMANDS: Command[] = [];
