import type { ComponentType } from 'react';

export const SLAB_PANELS: Record<string, ComponentType> = {};
