import type { Command } from '../commands/command';

export const FILE_COMMANDS: Command[] = [];
