import { createLucideIcon, type LucideIcon } from 'lucide-react';

function icon(name: string, d: string): LucideIcon {
  return createLucideIcon(name, [['path', { d, key: name }]]);
}

export const SupportIcon = icon('point-support', 'M12 4l7 12H5zM3 16h18M7 16l-3 4M13 16l-3 4M19 16l-3 4');
export const PointLoadIcon = icon('point-load', 'M12 3v14M7 12l5 5l5-5M5 21h14');
export const LineLoadIcon = icon(
  'line-load',
  'M4 5h16M4 5v11M12 5v11M20 5v11M2 13.5l2 2.5l2-2.5M10 13.5l2 2.5l2-2.5M18 13.5l2 2.5l2-2.5M2 20h20',
);
export const PatchIcon = icon('pressure-patch', 'M4 4h16v16H4zM4 12l8-8M4 20L20 4M12 20l8-8');
export const WallIcon = icon('wall', 'M3 17L17 3l4 4L7 21zM8 12l4 4M12 8l4 4');
export const ColumnIcon = icon('column', 'M3 4h18M9 4v16M15 4v16M6 20h12');
export const RoundColumnIcon = icon('round-column', 'M7 6a5 2.5 0 0 0 10 0a5 2.5 0 0 0-10 0v12a5 2.5 0 0 0 10 0V6');
export const MassIcon = icon('point-mass', 'M4 12a8 8 0 0 0 16 0a8 8 0 0 0-16 0h16M12 4v16');
