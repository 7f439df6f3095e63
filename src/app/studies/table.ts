import { type ComponentType, lazy } from 'react';

export interface StudyTab {
  label: string;
  description: string;
  Panel: ComponentType;
}

export const STUDY_TABS: StudyTab[] = [
  {
    label: 'Compare',
    description: 'Every method that fits this model, refined step by step and measured against auto.',
    Panel: lazy(() => import('./compare/ComparePanel')),
  },
];
