import type uPlot from 'uplot';

const REACH = 12;

/** Among scattered dots the x alone cannot tell which is meant, so the cursor goes to the nearest within reach. */
export function snapToDot(plot: uPlot, scattered: boolean[], left: number, top: number): [number, number] {
  // The arrow keys hold the cursor at the very top, and must be able to leave a dot.
  if (top <= 1) return [left, top];
  const [xs, ...lines] = plot.data;
  let nearest = { distance: REACH, left };
  for (const line of lines.filter((_, index) => scattered[index])) {
    for (let index = 0; index < line.length; index++) {
      const value = line[index];
      if (typeof value !== 'number') continue;
      const x = plot.valToPos(xs[index], 'x');
      const distance = Math.hypot(x - left, plot.valToPos(value, 'y') - top);
      if (distance < nearest.distance) nearest = { distance, left: x };
    }
  }
  return [nearest.left, top];
}
