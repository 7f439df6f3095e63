/** Large plates in Mindlin theory, where every corner is graded and every edge has a shear layer. */

const polygon = (corners) => ({ type: 'path', edges: corners.map((from) => ({ from })) });

const rectangle = (x, y, width, height) =>
  polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);

/** A concrete slab on a square grid of columns, 6 m apart. */
export function columnSlab(perSide) {
  const supports = Array.from({ length: perSide ** 2 }, (_, k) => ({
    type: 'column',
    at: [3 + 6 * (k % perSide), 3 + 6 * Math.floor(k / perSide)],
    size: [0.4, 0.4],
    axial: 1.6e9,
    bending: 1e8,
  }));
  return {
    version: 1,
    outline: rectangle(0, 0, 6 * perSide, 6 * perSide),
    section: { type: 'solid', material: { E: 30e9, nu: 0.2, density: 2500 }, thickness: 0.25 },
    supports,
    loads: [{ type: 'pressure', value: 5000 }],
    theory: 'mindlin',
  };
}

const PITCH = 0.01905;

const ones = (count) => Array(count).fill(1);

/** The widths of the keys, in pitches. Those of 2 or more have a stabiliser. */
const ROWS = [
  ones(19),
  [...ones(13), 2, ...ones(4)],
  [1.5, ...ones(12), 1.5, ...ones(4)],
  [1.75, ...ones(11), 2.25, ...ones(4)],
  [2.25, ...ones(10), 2.75, ...ones(4)],
  [1.25, 1.25, 1.25, 6.25, 1, 1, 1, 1, 1, 2, 1, 1],
];

/** The modes of a keyboard's free aluminium plate, with 100 keys. */
export function switchPlate() {
  const holes = ROWS.flatMap((widths, row) => {
    let left = 0.25;
    return widths.flatMap((width) => {
      const [x, y] = [(left + width / 2) * PITCH, (row + 0.75) * PITCH];
      left += width;
      const offsets = width < 2 ? [] : width < 6 ? [-0.0119, 0.0119] : [-0.05, 0.05];
      const stabilisers = offsets.map((offset) => rectangle(x + offset - 0.0033, y - 0.0068, 0.0066, 0.0123));
      return [rectangle(x - 0.007, y - 0.007, 0.014, 0.014), ...stabilisers];
    });
  });
  return {
    version: 1,
    outline: rectangle(0, 0, 19.5 * PITCH, 6.5 * PITCH),
    holes,
    section: { type: 'solid', material: { E: 70e9, nu: 0.33, density: 2700 }, thickness: 0.0015 },
    theory: 'mindlin',
    analysis: { type: 'modes' },
  };
}
