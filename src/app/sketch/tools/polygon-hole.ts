import { SquareDashed } from 'lucide-react';
import { polygon } from '../../../model/templates';
import { chain } from './chain';
import { placeHole } from './place-hole';
import type { Tool } from './tool';

export const polygonHoleTool: Tool = {
  id: 'polygon-hole',
  label: 'Polygonal hole',
  shortcut: 'H',
  icon: SquareDashed,
  start: () =>
    chain({ invitation: 'Click the first corner of the hole.', finish: (corners) => placeHole(polygon(corners)) }),
};
