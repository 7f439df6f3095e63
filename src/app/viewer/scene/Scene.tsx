import { createRoot, extend, type ReconcilerRoot } from '@react-three/fiber';
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Mesh, WebGLRenderer } from 'three';
import { useView } from '../../store/view';
import { Boundary } from '../../ui/Boundary';
import { GoFlat } from '../flat/GoFlat';
import type { Shown } from '../stage';
import styles from '../viewer.module.css';
import { DeflectedPlate } from './DeflectedPlate';
import { Orbit } from './Orbit';
import { useDrawing } from './use-drawing';
import { useSparing } from './use-sparing';

interface Props {
  shown: Shown | null;
  hidden: boolean;
  moving: boolean;
}

type Root = ReconcilerRoot<HTMLCanvasElement>;

// Fiber's own <Canvas> registers every class of three, which keeps them all in the bundle.
extend({ Mesh });

/** Draws only when something has changed. `Orbit` sets the frustum, so fiber must leave the camera alone. */
const SETTINGS = { frameloop: 'demand', flat: true, orthographic: true, camera: { manual: true } } as const;

/** The plate is centred on the origin and its larger extent is 1. */
function Contents({ shown, hidden, moving }: Props & { shown: Shown }): ReactElement {
  const sparing = useSparing();
  const shared = useDrawing(shown, moving && !sparing, hidden);
  return (
    <>
      <Orbit shown={shown} />
      <DeflectedPlate shown={shown} shared={shared} />
    </>
  );
}

/** Fills the frame with a canvas, and gives its root once it has a size. Returns the function that removes it. */
function mountCanvas(frame: HTMLElement, onReady: (root: Root) => void): (() => void) | undefined {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
  if (!context) {
    useView.setState({ flat: 'unavailable' });
    return;
  }
  frame.append(canvas);
  const root = createRoot(canvas);
  const gl = (): WebGLRenderer => new WebGLRenderer({ canvas, context, alpha: true });
  function resize(): void {
    const { width, height, top, left } = frame.getBoundingClientRect();
    if (!width || !height) return;
    root
      .configure({ ...SETTINGS, gl, size: { width, height, top, left } })
      .then(onReady, () => useView.setState({ flat: 'lost' }));
  }
  const observer = new ResizeObserver(resize);
  observer.observe(frame);
  resize();
  return () => {
    observer.disconnect();
    root.unmount();
    canvas.remove();
  };
}

export default function Scene({ shown, hidden, moving }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const [root, setRoot] = useState<Root>();
  useEffect(() => (frame.current ? mountCanvas(frame.current, setRoot) : undefined), []);
  useLayoutEffect(() => {
    root?.render(
      <Boundary fallback={<GoFlat />}>{shown && <Contents shown={shown} hidden={hidden} moving={moving} />}</Boundary>,
    );
  }, [root, shown, hidden, moving]);
  return <div ref={frame} className={styles.scene} role="img" aria-label="The deflected plate" />;
}
