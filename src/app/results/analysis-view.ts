import type { ComponentType } from 'react';
import type { FieldName } from '../../engine/field-names';
import type { Style } from '../../io/table-text';
import type { Analysis } from '../../model/types';
import type { Answer } from '../store/results';

/** Everything that the app needs to know about one analysis. */
export interface AnalysisView {
  /** What choosing this analysis puts in the model. */
  initial: Analysis;
  usesLoads: boolean;
  /** The fields on offer in the 3D view; the first is the default. */
  fields: readonly FieldName[];
  /** Whether the shapes swing to and fro. */
  oscillates: boolean;
  /** Whether the shapes have no scale of their own, so that the legend has no unit. */
  normalised: boolean;
  /** The heading over the 3D view. */
  caption(answer: Answer, style: Style): [name: string, remark?: string];
  /** Inputs, which show whether or not there is an answer. */
  Settings?: ComponentType;
  Results: ComponentType<{ answer: Answer }>;
  /** Long tables, which go below the cut so that its chart stays near the choice of field. */
  Details?: ComponentType<{ answer: Answer }>;
}
