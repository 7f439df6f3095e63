import * as z from 'zod/mini';
import { FIELDS, type FieldName } from '../../engine/field-names';
import { documentStore } from './scopes';

export type Viewpoint = 'home' | 'top' | 'front' | 'side' | 'isometric';

/** How the result is looked at. */
export interface ViewState {
  /** The mode, step or time to show. */
  state: number;
  /** Whether the user chose the loading in view. */
  loadingPicked: boolean;
  /** The field to contour, in analyses that offer a choice. */
  field: FieldName;
  playing: boolean;
  /** Multiplies the usual pace of the animation. */
  speed: number;
  /** Multiplies the usual height of the deflected shape. */
  exaggeration: number;
  /** Draws a deflection that has a size of its own at that size. */
  trueScale: boolean;
  trueThickness: boolean;
  /** Shows a mode as sand on its nodal lines. */
  sand: boolean;
  mesh: boolean;
  /** Replaced on every request, so that asking for the same view again puts the camera back. */
  camera: { viewpoint: Viewpoint };
  /** Why the view is in 2D, if it is. */
  flat: 'unavailable' | 'lost' | null;
}

export const stateIndex = z.int().check(z.gte(0));

export const useView = documentStore<ViewState>(
  () => ({
    state: 0,
    loadingPicked: false,
    field: 'w',
    playing: true,
    speed: 1,
    exaggeration: 1,
    trueScale: false,
    trueThickness: true,
    sand: false,
    mesh: false,
    camera: { viewpoint: 'home' },
    flat: null,
  }),
  {
    shared: ['playing', 'speed', 'trueThickness', 'sand', 'mesh', 'flat'],
    saved: {
      name: 'view',
      fields: { state: stateIndex, loadingPicked: z.boolean(), field: z.enum(Object.keys(FIELDS) as FieldName[]) },
    },
  },
);
