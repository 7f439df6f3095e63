import { useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useRef } from 'react';
import type { PerspectiveCamera } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { useView } from '../../store/view';

/** From the front and a little to the left, so that the plate lies as it does in the sketch. */
const HOME = [-1.05, -3, 3] as const;
/** Half the width in view, against the plate's radius. */
const ROOM = 1.1;
/** In a wide view, the extra height that keeps the plate clear of the caption and the legend. */
const HEADROOM = 1.2;

export function Orbit({ radius }: { radius: number }): null {
  const camera = useThree((state) => state.camera) as PerspectiveCamera;
  const canvas = useThree((state) => state.gl.domElement);
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  const controls = useRef<OrbitControls>(null);

  useLayoutEffect(() => {
    camera.up.set(0, 0, 1);
    camera.position.set(...HOME);
    const orbit = new OrbitControls(camera, canvas);
    Object.assign(orbit, { minDistance: 0.5, maxDistance: 15 });
    orbit.addEventListener('change', () => invalidate());
    controls.current = orbit;
    return () => orbit.dispose();
  }, [camera, canvas, invalidate]);

  // The narrower side of the view sets the lens, so that the plate always fits.
  useLayoutEffect(() => {
    const halfHeight = ROOM * radius * Math.max(HEADROOM, size.height / size.width);
    camera.fov = (360 / Math.PI) * Math.atan(halfHeight / Math.hypot(...HOME));
    camera.updateProjectionMatrix();
    invalidate();
  }, [camera, size, radius, invalidate]);

  useEffect(
    () =>
      useView.subscribe((view, before) => {
        if (view.cameraResets !== before.cameraResets) controls.current?.reset();
      }),
    [],
  );

  return null;
}
