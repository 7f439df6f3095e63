/**
 * The scene keeps the sketch's x and y and has z up, so it is not mirrored and a deflection w lies at z = −w.
 * `shape` is w and its two slopes, and `lift` is the height of a unit deflection at this instant.
 */

export const SURFACE_VERTEX = /* glsl */ `
  attribute vec3 shape;
  attribute float value;
  attribute float held;
  uniform float lift;
  varying float field;
  varying float nearSupport;
  varying vec3 viewNormal;
  varying vec3 viewPosition;

  void main() {
    vec4 place = modelViewMatrix * vec4(position.xy, -lift * shape.x, 1.0);
    field = value;
    nearSupport = held;
    viewNormal = normalMatrix * vec3(lift * shape.yz, 1.0);
    viewPosition = place.xyz;
    gl_Position = projectionMatrix * place;
  }
`;

export const SURFACE_FRAGMENT = /* glsl */ `
  uniform sampler2D colours;
  uniform vec2 domain;
  uniform vec2 range;
  uniform float contourStep;
  uniform float nodalLines;
  uniform float pixelRatio;
  varying float field;
  varying float nearSupport;
  varying vec3 viewNormal;
  varying vec3 viewPosition;

  const vec3 INK = vec3(0.1, 0.11, 0.17);

  // How much of this pixel a line covers, from the pixel's distance to it.
  float coverage(float pixels, float width) {
    return clamp(0.5 * width * pixelRatio + 0.5 - pixels, 0.0, 1.0);
  }

  void main() {
    float shown = clamp(field, range.x, range.y);
    vec3 colour = texture2D(colours, vec2((shown - domain.x) / (domain.y - domain.x), 0.5)).rgb;

    vec3 normal = normalize(gl_FrontFacing ? viewNormal : -viewNormal);
    vec3 light = normalize(vec3(-0.45, 0.65, 0.6));
    float gloss = pow(max(dot(normal, normalize(light - normalize(viewPosition))), 0.0), 48.0);
    colour = colour * (0.6 + 0.46 * max(dot(normal, light), 0.0)) + 0.09 * gloss;

    float level = field / contourStep;
    float perPixel = length(vec2(dFdx(level), dFdy(level)));
    // Lines fade where they would crowd together, and where the field is flat and only noise crosses a level.
    float visible = (1.0 - smoothstep(0.15, 0.4, perPixel)) * smoothstep(0.0003, 0.0015, perPixel);
    // A supported edge is itself a zero contour, which would fray along the rim.
    visible *= 1.0 - smoothstep(0.3, 0.6, nearSupport);
    perPixel = max(perPixel, 1e-9);
    float contour = coverage(abs(level - round(level)) / perPixel, 1.0);
    float nodal = coverage(abs(level) / perPixel, 1.8) * nodalLines;
    gl_FragColor = vec4(mix(colour, INK, visible * max(0.24 * contour, 0.85 * nodal)), 1.0);
  }
`;

/** For the rim and the outline, which follow the surface at an offset of `position.z`. */
export const EDGE_VERTEX = /* glsl */ `
  attribute float deflection;
  uniform float lift;

  void main() {
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position.xy, position.z - lift * deflection, 1.0);
  }
`;

export const EDGE_FRAGMENT = /* glsl */ `
  uniform vec3 colour;
  uniform float opacity;

  void main() {
    gl_FragColor = vec4(colour, opacity);
  }
`;
