import { Canvas } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { WebGLRenderer } from 'three';
import { useView } from '../../store/view';
import type { Shown } from '../stage';
import { DeflectedPlate } from './DeflectedPlate';
import { Orbit } from './Orbit';
import { useDrawing } from './use-drawing';

interface Props {
  shown: Shown | null;
  moving: boolean;
}

/** `Orbit` sets the frustum, so fiber must leave it alone. */
const CAMERA = { manual: true };

/** Without WebGL it never settles, and the 2D view takes the place of this one. */
async function createRenderer(props: { canvas: unknown }): Promise<WebGLRenderer> {
  const canvas = props.canvas as HTMLCanvasElement;
  const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
  if (context) return new WebGLRenderer({ canvas, context, alpha: true });
  useView.setState({ flat: 'unavailable' });
  return new Promise(() => undefined);
}

/** The plate is centred on the origin and its larger extent is 1. */
function Contents({ shown, moving }: Props & { shown: Shown }): ReactElement {
  const shared = useDrawing(shown, moving);
  return (
    <>
      <Orbit shown={shown} />
      <DeflectedPlate shown={shown} shared={shared} />
    </>
  );
}

/** Draws only when something has changed. */
export default function Scene({ shown, moving }: Props): ReactElement {
  return (
    <Canvas
      frameloop="demand"
      flat
      orthographic
      camera={CAMERA}
      gl={createRenderer}
      role="img"
      aria-label="The deflected plate"
    >
      {shown && <Contents shown={shown} moving={moving} />}
    </Canvas>
  );
}
