import { create } from 'zustand';
import type { FieldName } from '../../engine/field-names';

/** How the result is looked at. */
export interface ViewState {
  /** The mode, step or time to show. */
  state: number;
  /** The field to contour, in analyses that offer a choice. */
  field: FieldName;
  playing: boolean;
  /** Counts requests to put the 3D camera back. */
  cameraResets: number;
}

export const useView = create<ViewState>(() => ({ state: 0, field: 'w', playing: true, cameraResets: 0 }));
