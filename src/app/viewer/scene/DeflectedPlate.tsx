import { useThree } from '@react-three/fiber';
import { type ReactElement, useLayoutEffect, useMemo } from 'react';
import type { IUniform } from 'three';
import type { Picture, Surface } from '../../../worker/protocol';
import { usePreferences } from '../../store/preferences';
import type { ColourScale } from '../colour-scale';
import { outlineGeometry, rimGeometry, surfaceGeometry } from './geometry';
import { colourTexture, edgeMaterial, surfaceMaterial } from './materials';
import { useDisposed } from './use-disposed';

export interface Shown {
  surface: Surface;
  picture: Picture;
  scale: ColourScale;
}

const INKS = { light: { rim: '#3b3e4f', ghost: '#646775' }, dark: { rim: '#74788c', ghost: '#c3c5d2' } };
const FLAT = { value: 0 };
/** A field that dips below zero by less than this share of its range has no nodal line, only noise. */
const ONE_SIDED = 0.01;

export function DeflectedPlate({ surface, picture, scale, lift }: Shown & { lift: IUniform<number> }): ReactElement {
  const inks = INKS[usePreferences((state) => state.theme)];
  const invalidate = useThree((state) => state.invalidate);
  const pixelRatio = useThree((state) => state.viewport.dpr);

  const face = useDisposed(useMemo(() => surfaceGeometry(surface, picture), [surface, picture]));
  const rim = useDisposed(useMemo(() => rimGeometry(surface, picture), [surface, picture]));
  const outline = useDisposed(useMemo(() => outlineGeometry(surface, picture), [surface, picture]));
  const colours = useDisposed(useMemo(() => colourTexture(scale.map), [scale.map]));
  const paint = useDisposed(useMemo(() => surfaceMaterial(lift), [lift]));
  const rimInk = useDisposed(useMemo(() => edgeMaterial(lift, inks.rim), [lift, inks]));
  const ghostInk = useDisposed(useMemo(() => edgeMaterial(FLAT, inks.ghost, 0.45), [inks]));

  useLayoutEffect(() => {
    const { domain, range, step, unit } = scale;
    const { uniforms } = paint;
    uniforms.colours.value = colours;
    uniforms.domain.value.set(domain[0] * unit.size, domain[1] * unit.size);
    uniforms.range.value.set(range[0] * unit.size, range[1] * unit.size);
    uniforms.contourStep.value = step * unit.size;
    const changesSign = Math.min(-range[0], range[1]) > ONE_SIDED * (range[1] - range[0]);
    uniforms.nodalLines.value = picture.field === 'w' && changesSign ? 1 : 0;
    uniforms.pixelRatio.value = pixelRatio;
    invalidate();
  }, [paint, colours, picture, scale, pixelRatio, invalidate]);

  return (
    <>
      <mesh geometry={face} material={paint} />
      <mesh geometry={rim} material={rimInk} />
      <lineSegments geometry={outline} material={rimInk} />
      <lineSegments geometry={outline} material={ghostInk} />
    </>
  );
}
