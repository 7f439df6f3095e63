import type { ReactNode } from 'react';
import type { Model } from '../../../model/types';
import type { Camera } from '../camera';

export interface LayerProps {
  model: Model;
  camera: Camera;
}

/** One sheet of the drawing: SVG elements in screen pixels. */
export type Layer = (props: LayerProps) => ReactNode;
