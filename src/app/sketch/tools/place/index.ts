import { Crosshair, Pentagon, SquareDashed } from 'lucide-react';
import { column, pointLoad, pointMass } from '../../../placed/create';
import { currentModel } from '../../../store/document';
import type { Tool } from '../tool';
import { atPoint } from './at-point';
import { aimingWall, tracingRegion } from './chain';
import {
  ColumnIcon,
  LineLoadIcon,
  MassIcon,
  PatchIcon,
  PointLoadIcon,
  RoundColumnIcon,
  SupportIcon,
  WallIcon,
} from './icons';
import { aimingLine } from './line-load';
import { aimingPatch, PRESSURE_AREA, REGION_AREA } from './patch';

export const SUPPORT_TOOLS: Tool[] = [
  {
    id: 'point-support',
    label: 'Point support',
    shortcut: 'U',
    icon: SupportIcon,
    start: () => atPoint('support', 'support', (at) => ({ type: 'point', at })),
  },
  { id: 'wall', label: 'Wall', shortcut: 'W', icon: WallIcon, start: () => aimingWall() },
  {
    id: 'column',
    label: 'Rectangular column',
    shortcut: 'K',
    icon: ColumnIcon,
    start: () => atPoint('support', 'column', (at) => column(currentModel(), at, 'rectangular')),
  },
  {
    id: 'round-column',
    label: 'Round column',
    shortcut: 'Shift+K',
    icon: RoundColumnIcon,
    start: () => atPoint('support', 'column', (at) => column(currentModel(), at, 'round')),
  },
];

export const PART_TOOLS: Tool[] = [
  { id: 'region', label: 'Region', shortcut: 'G', icon: SquareDashed, start: () => aimingPatch(REGION_AREA) },
  {
    id: 'polygon-region',
    label: 'Polygonal region',
    shortcut: 'Shift+G',
    icon: Pentagon,
    start: () => tracingRegion(),
  },
  {
    id: 'point-mass',
    label: 'Point mass',
    shortcut: 'Shift+W',
    icon: MassIcon,
    start: () => atPoint('mass', 'mass', pointMass),
  },
];

export const LOAD_AND_PROBE_TOOLS: Tool[] = [
  {
    id: 'point-load',
    label: 'Point load',
    shortcut: 'Q',
    icon: PointLoadIcon,
    start: () => atPoint('load', 'load', pointLoad),
  },
  { id: 'line-load', label: 'Line or edge load', shortcut: 'Shift+Q', icon: LineLoadIcon, start: () => aimingLine() },
  {
    id: 'pressure-patch',
    label: 'Pressure patch',
    shortcut: 'Shift+U',
    icon: PatchIcon,
    start: () => aimingPatch(PRESSURE_AREA),
  },
  { id: 'probe', label: 'Probe', shortcut: 'O', icon: Crosshair, start: () => atPoint('probe', 'probe', (at) => at) },
];

/** The tools that put something on the plate. */
export const PLACE_TOOLS: Tool[] = [...SUPPORT_TOOLS, ...PART_TOOLS, ...LOAD_AND_PROBE_TOOLS];
