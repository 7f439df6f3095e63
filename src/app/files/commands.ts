import { FolderOpen, Save } from 'lucide-react';
import type { Command } from '../commands/command';
import { chooseFile } from './open-file';
import { saveModelFile } from './save-file';

export const openCommand: Command = { label: 'Open', icon: FolderOpen, shortcuts: ['Mod+O'], run: chooseFile };

export const saveCommand: Command = { label: 'Save', icon: Save, shortcuts: ['Mod+S'], run: saveModelFile };

export const FILE_COMMANDS: Command[] = [openCommand, saveCommand];
