import { Canvas } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { DeflectedPlate, type Shown } from './DeflectedPlate';
import { planRadius } from './geometry';
import { Orbit } from './Orbit';
import { useLift } from './use-lift';

interface Props {
  shown: Shown | null;
  moving: boolean;
}

const CAMERA = { near: 0.05, far: 30 };

/** The plate is centred on the origin and its larger extent is 1. */
function Contents({ shown, moving }: Props): ReactElement {
  const lift = useLift(moving);
  return (
    <>
      <Orbit radius={shown ? planRadius(shown.surface) : 1} />
      {shown && <DeflectedPlate {...shown} lift={lift} />}
    </>
  );
}

/** Draws only when something has changed. */
export default function Scene(props: Props): ReactElement {
  return (
    <Canvas frameloop="demand" flat camera={CAMERA} role="img" aria-label="The deflected plate">
      <Contents {...props} />
    </Canvas>
  );
}
