/**
 * `shape` is w and its two slopes, and `lift` is the height of a unit deflection at this instant. `bulk` is 1 to draw
 * the plate's thickness and 0 to draw its mid-plane. `quadrature` and `sway` are the same as `shape` and `lift` for
 * the part of a motion that comes a quarter cycle later. `rest` is the same as `shape` for the unloaded surface of a
 * shell. The camera is orthographic.
 */

export const FACE_VERTEX = /* glsl */ `
  attribute vec3 shape;
  attribute vec3 rest;
  attribute vec3 quadrature;
  attribute float value;
  attribute float crossing;
  attribute float thickness;
  uniform float lift;
  uniform float sway;
  uniform float bulk;
  uniform float level;
  varying float field;
  varying float changesSign;
  varying vec2 plan;
  varying vec3 motion;
  varying vec3 viewNormal;
  varying float relief;

  void main() {
    field = value;
    changesSign = crossing;
    plan = position.xy;
    motion = shape;
    vec3 bent = rest + lift * shape + sway * quadrature;
    viewNormal = sign(level) * normalMatrix * vec3(bent.yz, 1.0);
    // Seen in plan the plate is not shaded, so that it has exactly the colours of the legend.
    relief = 1.0 - smoothstep(0.85, 0.99, abs(normalMatrix[2].z));
    float height = level * bulk * thickness - bent.x;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position.xy, height, 1.0);
  }
`;

export const FACE_FRAGMENT = /* glsl */ `
  uniform sampler2D colours;
  uniform vec2 domain;
  uniform vec2 range;
  uniform float contourStep;
  uniform float nodalLines;
  uniform float pixelRatio;
  uniform float sand;
  uniform float level;
  varying float field;
  varying float changesSign;
  varying vec2 plan;
  varying vec3 motion;
  varying vec3 viewNormal;
  varying float relief;

  const vec3 INK = vec3(0.1, 0.11, 0.17);
  const vec3 STEEL = vec3(0.17, 0.18, 0.23);
  const vec3 SAND = vec3(0.98, 0.91, 0.74);
  const float GRAINS_ACROSS = 340.0;

  // How much of this pixel a line covers, from the pixel's distance to it.
  float coverage(float pixels, float width) {
    return clamp(0.5 * width * pixelRatio + 0.5 - pixels, 0.0, 1.0);
  }

  vec3 contoured() {
    float shown = clamp(field, range.x, range.y);
    vec3 colour = texture2D(colours, vec2((shown - domain.x) / (domain.y - domain.x), 0.5)).rgb;
    float steps = field / contourStep;
    float perPixel = length(vec2(dFdx(steps), dFdy(steps)));
    // Lines fade where the field is flat and only noise crosses a level.
    float visible = smoothstep(0.0003, 0.0015, perPixel * pixelRatio);
    float crosses = smoothstep(0.5, 0.8, changesSign);
    // They also fade where they would crowd together, and stop where the colours do.
    float spaced = (1.0 - smoothstep(0.15, 0.4, perPixel * pixelRatio)) * float(shown == field);
    perPixel = max(perPixel, 1e-9);
    float contour = coverage(abs(steps - round(steps)) / perPixel, 1.0) * spaced * visible;
    if (round(steps) == 0.0) contour *= crosses;
    float nodal = coverage(abs(steps) / perPixel, 1.8) * nodalLines * crosses;
    return mix(colour, INK, max(0.24 * contour, 0.85 * nodal));
  }

  // Three numbers from 0 to 1 that look random and depend only on the cell.
  vec3 scatter(vec2 cell, uint layer) {
    uvec2 whole = uvec2(cell + 4096.0);
    uint bits = whole.x * 73856093u ^ whole.y * 19349663u ^ layer * 83492791u;
    bits = (bits ^ bits >> 15) * 2246822519u;
    bits = (bits ^ bits >> 13) * 3266489917u;
    return vec3(uvec3(bits >> 22, bits >> 12, bits >> 2) & 1023u) / 1023.0;
  }

  // Each cell of three shifted grids may hold a grain, the more likely the nearer it is to a nodal line.
  vec3 sanded() {
    float away = abs(motion.x) / (length(motion.yz) + 1.5);
    float chance = 0.95 * exp(-pow(away / 0.007, 2.0)) + 0.1 * exp(-away / 0.012) + 0.0015;
    float blur = max(0.7 * GRAINS_ACROSS * length(fwidth(plan)), 0.02);
    vec3 colour = STEEL;
    for (uint layer = 0u; layer < 3u; layer++) {
      vec2 place = plan * GRAINS_ACROSS + float(layer) * vec2(0.37, 0.61);
      vec3 luck = scatter(floor(place), layer);
      float fromGrain = length(fract(place) - 0.35 - 0.3 * luck.xy);
      float grain = clamp(0.5 + (0.35 - fromGrain) / blur, 0.0, 1.0) * step(luck.z, chance);
      colour = mix(colour, SAND * (0.85 + 0.15 * luck.x), grain);
    }
    return colour;
  }

  void main() {
    vec3 normal = normalize(viewNormal);
    // Each face has a lamp on its own side.
    vec3 light = normalize(vec3(-0.45, 1.3 * level, 0.6));
    float gloss = pow(max(dot(normal, normalize(light + vec3(0.0, 0.0, 1.0))), 0.0), 48.0);
    float lit = 0.68 + 0.37 * max(dot(normal, light), 0.0);
    vec3 colour = sand > 0.5 ? sanded() : contoured();
    gl_FragColor = vec4(mix(colour, colour * lit + 0.07 * gloss, relief), 1.0);
  }
`;

/** For the side faces. `position.z` is the height above the mid-plane, and `deflection` ends with the rest depth. */
export const WALL_VERTEX = /* glsl */ `
  attribute vec3 deflection;
  attribute vec2 outward;
  uniform float lift;
  uniform float sway;
  uniform float bulk;
  varying float lit;

  void main() {
    lit = 0.85 + 0.25 * dot(normalMatrix * vec3(outward, 0.0), vec3(-0.7, 0.3, 0.5));
    float height = bulk * position.z - lift * deflection.x - sway * deflection.y - deflection.z;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position.xy, height, 1.0);
  }
`;

export const WALL_FRAGMENT = /* glsl */ `
  varying float lit;

  void main() {
    gl_FragColor = vec4(vec3(0.6, 0.62, 0.69) * lit, 1.0);
  }
`;

/**
 * Draws a piece of a stroke, widened on the screen. Its ends are x, y, deflection and thickness, and it
 * lies `level` times the thickness above the mid-plane. `position` is the end (0 or 1) and the side (±1).
 */
export const STROKE_VERTEX = /* glsl */ `
  attribute vec4 from;
  attribute vec4 to;
  attribute vec2 quadrature;
  attribute vec2 rest;
  uniform float lift;
  uniform float sway;
  uniform float bulk;
  uniform float level;
  uniform float width;
  uniform float unitsPerPixel;
  varying float aside;

  vec3 seen(vec4 end, float later, float depth) {
    return (modelViewMatrix * vec4(end.xy, level * bulk * end.w - lift * end.z - sway * later - depth, 1.0)).xyz;
  }

  void main() {
    vec3 start = seen(from, quadrature.x, rest.x);
    vec3 finish = seen(to, quadrature.y, rest.y);
    vec2 along = normalize(finish.xy - start.xy + 1e-9);
    aside = position.y * (0.5 * width + 1.5);
    // Brought a few pixels nearer, so that the surface under it does not cut into its width.
    vec3 offset = vec3(aside * vec2(-along.y, along.x), 2.0 * width + 3.0) * unitsPerPixel;
    gl_Position = projectionMatrix * vec4(mix(start, finish, position.x) + offset, 1.0);
  }
`;

export const STROKE_FRAGMENT = /* glsl */ `
  uniform vec3 colour;
  uniform float opacity;
  uniform float halo;
  uniform float width;
  uniform float pixelRatio;
  varying float aside;

  void main() {
    float inside = (0.5 * width - abs(aside)) * pixelRatio + 0.5;
    float ink = opacity * clamp(inside, 0.0, 1.0);
    float glow = halo * clamp(inside + pixelRatio, 0.0, 1.0) * (1.0 - ink);
    gl_FragColor = vec4((colour * ink + glow) / max(ink + glow, 1e-4), ink + glow);
  }
`;
