import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { OrthographicCamera } from 'three';
import { useView } from '../../store/view';
import { swingSeconds } from '../amplitude';
import { mountStage, type Shown, useStage } from '../stage';
import { type Shared, sharedUniforms } from './materials';
import { projectionOf } from './Orbit';

/** The first frame after a rest reports the whole rest as its duration. */
const LONGEST_FRAME_SECONDS = 0.1;

/** Draws the frames, each of which sets only a few uniforms. At rest the shape stands at its full amplitude. */
export function useDrawing(shown: Shown, moving: boolean, hidden: boolean): Shared {
  const [shared] = useState(sharedUniforms);
  const three = useThree((state) => state.get);
  const trueThickness = useView((view) => view.trueThickness);
  const phase = useRef(0);
  const lent = useRef(false);
  const latest = useRef<(phase: number) => void>(null);

  useLayoutEffect(() => {
    latest.current = (at) => {
      const { gl, scene, camera, size } = three();
      const projection = projectionOf(camera as OrthographicCamera, size);
      shared.lift.value = shown.amplitude.height * Math.cos(at);
      shared.sway.value = shown.amplitude.height * Math.sin(at);
      shared.bulk.value = Number(trueThickness);
      shared.level.value = projection.towards[2] < -1e-3 ? -0.5 : 0.5;
      shared.pixelRatio.value = gl.getPixelRatio();
      shared.unitsPerPixel.value = 1 / projection.scale;
      // A hidden view still keeps its pose, and draws for an export.
      if (!hidden || lent.current) gl.render(scene, camera);
      const face = shared.level.value * shared.bulk.value;
      useStage.setState({ pose: { shown, projection, lift: shared.lift.value, sway: shared.sway.value, face } });
    };
    if (!moving) phase.current = 0;
    three().invalidate();
  }, [three, shared, shown, moving, hidden, trueThickness]);

  // A priority above 0 tells fiber that the drawing is done here.
  useFrame(({ invalidate }, seconds) => {
    if (lent.current) return;
    if (moving) {
      const swings = Math.min(seconds, LONGEST_FRAME_SECONDS) / swingSeconds(useView.getState().speed);
      phase.current += 2 * Math.PI * swings;
      invalidate();
    }
    latest.current?.(phase.current);
  }, 1);

  useEffect(() => {
    const { gl, invalidate } = three();
    const canvas = gl.domElement;
    const lose = (): void => useView.setState({ flat: 'lost' });
    canvas.addEventListener('webglcontextlost', lose);
    const unmount = mountStage({
      canvas,
      borrow(pixelRatio) {
        lent.current = true;
        gl.setPixelRatio(pixelRatio);
        return {
          draw: (at = 0) => latest.current?.(at),
          release() {
            lent.current = false;
            gl.setPixelRatio(three().viewport.dpr);
            invalidate();
          },
        };
      },
    });
    return () => {
      canvas.removeEventListener('webglcontextlost', lose);
      unmount();
    };
  }, [three]);

  return shared;
}
