import { PenTool } from 'lucide-react';
import { polygon } from '../../../model/templates';
import { replaceShape } from '../../edits/shape';
import { chain } from './chain';
import type { Tool } from './tool';

export const outlineTool: Tool = {
  id: 'outline',
  label: 'Draw outline',
  shortcut: 'P',
  icon: PenTool,
  start: () =>
    chain({
      invitation: 'Click the first corner of the new outline.',
      replacesPlate: true,
      finish: (corners) => replaceShape({ outline: polygon(corners, 'simple') }),
    }),
};
