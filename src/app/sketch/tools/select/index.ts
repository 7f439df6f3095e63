import { MousePointer2 } from 'lucide-react';
import type { Tool } from '../tool';
import { idle } from './idle';

export const selectTool: Tool = { id: 'select', label: 'Select', shortcut: 'V', icon: MousePointer2, start: idle };
