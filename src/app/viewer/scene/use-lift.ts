import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useRef, useState } from 'react';
import type { IUniform } from 'three';

/** The height of the largest deflection, against the plate's size. */
const AMPLITUDE = 0.085;
const SWINGS_PER_SECOND = 0.6;
/** The first frame after a rest reports the whole rest as its duration. */
const LONGEST_FRAME_SECONDS = 0.1;

/** The one number that changes from frame to frame. At rest the shape stands at its full amplitude. */
export function useLift(moving: boolean): IUniform<number> {
  const [lift] = useState({ value: AMPLITUDE });
  const phase = useRef(0);
  const invalidate = useThree((state) => state.invalidate);

  useEffect(() => {
    if (!moving) phase.current = 0;
    invalidate();
  }, [moving, invalidate]);

  useFrame((_, seconds) => {
    if (moving) {
      phase.current += 2 * Math.PI * SWINGS_PER_SECOND * Math.min(seconds, LONGEST_FRAME_SECONDS);
      invalidate();
    }
    lift.value = AMPLITUDE * Math.cos(phase.current);
  });

  return lift;
}
