import {
  Color,
  DataTexture,
  DoubleSide,
  type IUniform,
  LinearFilter,
  LinearSRGBColorSpace,
  ShaderMaterial,
  Vector2,
} from 'three';
import { COLOUR_MAPS, type ColourMapName } from '../colour-scale';
import { EDGE_FRAGMENT, EDGE_VERTEX, SURFACE_FRAGMENT, SURFACE_VERTEX } from './shaders';

const TEXELS = 256;

/** The shaders work in sRGB from end to end, so that the surface has the colours of the legend. */
function unconverted(css: string): Color {
  return new Color().setStyle(css, LinearSRGBColorSpace);
}

export function colourTexture(map: ColourMapName): DataTexture {
  const bytes = new Uint8Array(4 * TEXELS);
  for (let texel = 0; texel < TEXELS; texel++) {
    const { r, g, b } = unconverted(COLOUR_MAPS[map](texel / (TEXELS - 1)));
    bytes.set(
      [r, g, b, 1].map((channel) => Math.round(255 * channel)),
      4 * texel,
    );
  }
  const texture = new DataTexture(bytes, TEXELS, 1);
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

export function surfaceMaterial(lift: IUniform<number>): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: SURFACE_VERTEX,
    fragmentShader: SURFACE_FRAGMENT,
    side: DoubleSide,
    // Lets lines that lie on the surface win the depth test.
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
    uniforms: {
      lift,
      colours: { value: null },
      domain: { value: new Vector2(-1, 1) },
      range: { value: new Vector2(-1, 1) },
      contourStep: { value: 1 },
      nodalLines: { value: 0 },
      pixelRatio: { value: 1 },
    },
  });
}

export function edgeMaterial(lift: IUniform<number>, colour: string, opacity = 1): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: EDGE_VERTEX,
    fragmentShader: EDGE_FRAGMENT,
    side: DoubleSide,
    transparent: opacity < 1,
    uniforms: { lift, colour: { value: unconverted(colour) }, opacity: { value: opacity } },
  });
}
