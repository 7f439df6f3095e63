import { Crosshair } from 'lucide-react';
import { pointLoad } from '../../../placed/create';
import type { Tool } from '../tool';
import { atPoint } from './at-point';
import { LineLoadIcon, PatchIcon, PointLoadIcon, SupportIcon } from './icons';
import { aimingLine } from './line-load';
import { aimingPatch } from './patch';

/** The tools that put supports, loads and probes on the plate. */
export const PLACE_TOOLS: Tool[] = [
  {
    id: 'point-support',
    label: 'Point support',
    shortcut: 'U',
    icon: SupportIcon,
    start: () => atPoint('support', 'support', (at) => ({ type: 'point', at })),
  },
  {
    id: 'point-load',
    label: 'Point load',
    shortcut: 'Q',
    icon: PointLoadIcon,
    start: () => atPoint('load', 'load', pointLoad),
  },
  { id: 'line-load', label: 'Line or edge load', shortcut: 'Shift+Q', icon: LineLoadIcon, start: () => aimingLine() },
  { id: 'pressure-patch', label: 'Pressure patch', shortcut: 'Shift+U', icon: PatchIcon, start: () => aimingPatch() },
  { id: 'probe', label: 'Probe', shortcut: 'O', icon: Crosshair, start: () => atPoint('probe', 'probe', (at) => at) },
];
