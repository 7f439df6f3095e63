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
