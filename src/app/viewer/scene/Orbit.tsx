import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useRef } from 'react';
import { type OrthographicCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { useView } from '../../store/view';
import { framed, type Projection, type Size } from '../projection';
import type { Shown } from '../stage';

/** Any distance gives the same parallel view. */
const DISTANCE = 10;

export function projectionOf(camera: OrthographicCamera, { width, height }: Size): Projection {
  camera.updateMatrixWorld();
  const [right, up, towards] = [0, 1, 2].map((axis) =>
    new Vector3().setFromMatrixColumn(camera.matrixWorld, axis).toArray(),
  );
  const { x, y } = new Vector3().project(camera);
  const scale = (camera.zoom * width) / (camera.right - camera.left);
  return { right, up, towards, scale, origin: [((1 + x) * width) / 2, ((1 - y) * height) / 2] };
}

/** The chosen view frames the plate. The user's turning, panning and zooming come on top of that. */
export function Orbit({ shown: { surface, amplitude } }: { shown: Shown }): null {
  const camera = useThree((state) => state.camera) as OrthographicCamera;
  const canvas = useThree((state) => state.gl.domElement);
  const size = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);
  const request = useView((view) => view.camera);
  const controls = useRef<OrbitControls>(null);
  const obeyed = useRef<typeof request>(null);

  useLayoutEffect(() => {
    camera.up.set(0, 0, 1);
    const orbit = new OrbitControls(camera, canvas);
    Object.assign(orbit, { minZoom: 0.3, maxZoom: 40 });
    orbit.addEventListener('change', () => invalidate());
    controls.current = orbit;
    return () => orbit.dispose();
  }, [camera, canvas, invalidate]);

  useLayoutEffect(() => {
    if (!size.width || !size.height) return;
    const depth = surface.depths?.reduce((most, value, index) => (index % 3 ? most : Math.max(most, value)), 0) ?? 0;
    const height = amplitude.height + depth + surface.thickness.reduce((most, value) => Math.max(most, value)) / 2;
    const { scale, origin, towards, up } = framed(surface, height, request.viewpoint, size);
    Object.assign(camera, {
      left: -origin[0] / scale,
      right: (size.width - origin[0]) / scale,
      top: origin[1] / scale,
      bottom: (origin[1] - size.height) / scale,
      near: -height,
      far: 2 * DISTANCE + height,
    });
    if (obeyed.current !== request) {
      obeyed.current = request;
      camera.zoom = 1;
      // A hair off the axis, or the view from the top would not know which way is up.
      camera.position
        .set(...towards)
        .addScaledVector(new Vector3(...up), -1e-5)
        .multiplyScalar(DISTANCE);
      controls.current?.target.set(0, 0, 0);
      controls.current?.update();
    }
    camera.updateProjectionMatrix();
    invalidate();
  }, [camera, size, surface, amplitude.height, request, invalidate]);

  return null;
}
