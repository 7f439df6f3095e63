import type { ComponentType } from 'react';

export const MEMBRANE_PANELS: Record<string, ComponentType> = {};
