import {
  BackSide,
  Color,
  DataTexture,
  DoubleSide,
  FrontSide,
  type IUniform,
  LinearFilter,
  LinearSRGBColorSpace,
  ShaderMaterial,
  Vector2,
} from 'three';
import { type ColourMapName, colourTable, SHADES } from '../colour-scale';
import { FACE_FRAGMENT, FACE_VERTEX, STROKE_FRAGMENT, STROKE_VERTEX, WALL_FRAGMENT, WALL_VERTEX } from './shaders';

/** The few numbers that change from frame to frame, which every material shares. `level` is the face in view. */
export type Shared = Record<'lift' | 'sway' | 'bulk' | 'level' | 'pixelRatio' | 'unitsPerPixel', IUniform<number>>;

export interface Pen {
  colour: string;
  opacity: number;
  width: number;
  halo: number;
}

export function sharedUniforms(): Shared {
  const one = (): IUniform<number> => ({ value: 1 });
  return { lift: one(), sway: { value: 0 }, bulk: one(), level: one(), pixelRatio: one(), unitsPerPixel: one() };
}

export function colourTexture(map: ColourMapName): DataTexture {
  const texture = new DataTexture(colourTable(map), SHADES, 1);
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

export function faceMaterial(shared: Shared, face: 'top' | 'bottom'): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: FACE_VERTEX,
    fragmentShader: FACE_FRAGMENT,
    side: face === 'top' ? FrontSide : BackSide,
    uniforms: {
      ...shared,
      level: { value: face === 'top' ? 0.5 : -0.5 },
      colours: { value: null },
      domain: { value: new Vector2(-1, 1) },
      range: { value: new Vector2(-1, 1) },
      contourStep: { value: 1 },
      nodalLines: { value: 0 },
      sand: { value: 0 },
    },
  });
}

export function wallMaterial(shared: Shared): ShaderMaterial {
  return new ShaderMaterial({ vertexShader: WALL_VERTEX, fragmentShader: WALL_FRAGMENT, uniforms: { ...shared } });
}

export function strokeMaterial(shared: Shared, { colour, opacity, width, halo }: Pen): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: STROKE_VERTEX,
    fragmentShader: STROKE_FRAGMENT,
    side: DoubleSide,
    forceSinglePass: true,
    transparent: true,
    depthWrite: false,
    uniforms: {
      ...shared,
      // The shaders work in sRGB from end to end, so that the surface has the colours of the legend.
      colour: { value: new Color().setStyle(colour, LinearSRGBColorSpace) },
      opacity: { value: opacity },
      width: { value: width },
      halo: { value: halo },
    },
  });
}
