import { useThree } from '@react-three/fiber';
import { type ReactElement, useLayoutEffect, useMemo } from 'react';
import type { BufferGeometry } from 'three';
import { usePreferences } from '../../store/preferences';
import { hasNodalLines } from '../colour-scale';
import type { Spot } from '../locate';
import type { Shown } from '../stage';
import { PENS, type PenName, useStrokes } from '../strokes';
import { faceGeometry, outlineEnds, strokeGeometry, wallGeometry } from './geometry';
import { colourTexture, faceMaterial, type Pen, type Shared, strokeMaterial, wallMaterial } from './materials';
import { useDisposed } from './use-disposed';

interface Props {
  shown: Shown;
  shared: Shared;
}

const edgePen = (colour: string, opacity: number): Pen => ({ colour, opacity, width: 1, halo: 0 });
const EDGE_PENS = {
  light: { edge: edgePen('#33364a', 0.9), ghost: edgePen('#646775', 0.4) },
  dark: { edge: edgePen('#9296aa', 0.9), ghost: edgePen('#c3c5d2', 0.35) },
};

function useStrokeGeometry({ surface, picture }: Shown, ends: Spot[]): BufferGeometry {
  return useDisposed(useMemo(() => strokeGeometry(surface, picture, ends), [surface, picture, ends]));
}

function Inked({ geometry, shared, pen }: { geometry: BufferGeometry; shared: Shared; pen: Pen }): ReactElement {
  const material = useDisposed(useMemo(() => strokeMaterial(shared, pen), [shared, pen]));
  return <mesh geometry={geometry} material={material} />;
}

function Strokes({ shown, shared, ends, pen }: Props & { ends: Spot[]; pen: Pen }): ReactElement {
  return <Inked geometry={useStrokeGeometry(shown, ends)} shared={shared} pen={pen} />;
}

export function DeflectedPlate({ shown, shared }: Props): ReactElement {
  const { surface, picture, scale, sand } = shown;
  const pens = EDGE_PENS[usePreferences((state) => state.theme)];
  const invalidate = useThree((state) => state.invalidate);
  const strokes = useStrokes(surface);
  const rim = useMemo(() => outlineEnds(surface), [surface]);
  const outline = useStrokeGeometry(shown, rim);

  const face = useDisposed(useMemo(() => faceGeometry(surface, picture), [surface, picture]));
  const wall = useDisposed(useMemo(() => wallGeometry(surface, picture), [surface, picture]));
  const colours = useDisposed(useMemo(() => colourTexture(scale.map), [scale.map]));
  const top = useDisposed(useMemo(() => faceMaterial(shared, 'top'), [shared]));
  const bottom = useDisposed(useMemo(() => faceMaterial(shared, 'bottom'), [shared]));
  const side = useDisposed(useMemo(() => wallMaterial(shared), [shared]));
  const { upper, lower, undeflected } = useMemo(
    () => ({
      upper: { ...shared, level: { value: 0.5 } },
      lower: { ...shared, level: { value: -0.5 } },
      undeflected: { ...shared, lift: { value: 0 }, sway: { value: 0 } },
    }),
    [shared],
  );

  useLayoutEffect(() => {
    const { domain, range, step, unit } = scale;
    for (const { uniforms } of [top, bottom]) {
      uniforms.colours.value = colours;
      uniforms.domain.value.set(domain[0] * unit.size, domain[1] * unit.size);
      uniforms.range.value.set(range[0] * unit.size, range[1] * unit.size);
      uniforms.contourStep.value = step * unit.size;
      uniforms.nodalLines.value = Number(hasNodalLines(picture));
      uniforms.sand.value = Number(sand);
    }
    invalidate();
  });

  return (
    <>
      <mesh geometry={face} material={top} />
      <mesh geometry={face} material={bottom} />
      <mesh geometry={wall} material={side} />
      <Inked geometry={outline} shared={undeflected} pen={pens.ghost} />
      <Inked geometry={outline} shared={upper} pen={pens.edge} />
      <Inked geometry={outline} shared={lower} pen={pens.edge} />
      {(Object.keys(PENS) as PenName[]).map((name) => {
        const ends = strokes[name];
        return ends?.length ? <Strokes key={name} shown={shown} shared={shared} ends={ends} pen={PENS[name]} /> : null;
      })}
    </>
  );
}
