import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layOut } from '../../src/app/sketch/labels/layout';
import { roomOf } from '../../src/app/sketch/labels/obstacles';
import { blocksMeet, COST } from '../../src/app/sketch/labels/room';
import { inPlaneMarks } from '../../src/app/sketch/layers/InPlane';
import { withIntent } from '../../src/engine/intent';
import { loopBounds } from '../../src/geometry/loops';
import { EXAMPLES } from '../../src/model/examples';
import { corners } from '../../src/model/examples/example';
import { frozenModels } from '../fixtures/frozen';

const slab = withIntent(
  JSON.parse(readFileSync(new URL('../fixtures/spelled-out/slab.json', import.meta.url), 'utf8')),
);
const plates = [slab, ...[...EXAMPLES, ...frozenModels].map(({ model }) => model)].filter(({ outline }) => outline);

function cameraOn({ outline }, pixels: number) {
  const { min, max } = loopBounds(outline);
  const pixel = Math.max(max[0] - min[0], max[1] - min[1]) / pixels;
  return { centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], pixel, width: pixels + 160, height: pixels + 160 };
}

test('turned blocks meet only where they share an area', () => {
  const bar = { at: [0, 0], turn: 45, size: [100, 4] };
  const dotAt = (x: number, y: number) => ({ at: [x, y], turn: 0, size: [4, 4] });
  expect([dotAt(20, 20), dotAt(20, -20), dotAt(45, 45)].map((own) => blocksMeet(bar, own))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([200, 300, 700])('at %i pixels no label meets another, and no number a symbol or hatching', (pixels) => {
  for (const model of plates) {
    const camera = cameraOn(model, pixels);
    const { dimensions, captions, edgeNumbers } = layOut(model, camera, 'mm');
    const labels = [...dimensions, ...captions, ...edgeNumbers];
    const others = [...labels, ...inPlaneMarks(model, camera)];
    const clashes = labels.filter((own) => others.some((other) => other !== own && blocksMeet(own, other)));
    const room = roomOf(model, camera);
    const covering = [...dimensions.slice(2), ...edgeNumbers].filter((own) => room.costOf(own) >= COST.symbol);
    expect([...clashes, ...covering].map(({ text }) => `${model.name}: ${text}`)).toEqual([]);
    expect(dimensions.slice(0, 2).map(({ name }) => name)).toEqual(['Overall width', 'Overall height']);
  }
});

test('labels that want one place step aside, and are all kept', () => {
  const at = [0.5, 0.5];
  const model = {
    ...slab,
    outline: corners([0, 0], [1, 0], [1, 1], [0, 1]),
    supports: [{ type: 'column', at: [0.5, 0.04], radius: 0.03, axial: 'fixed' }],
    loads: [
      { type: 'point', at, value: 100 },
      { type: 'pressure', value: 1000, over: { type: 'circle', center: at, radius: 0.2 } },
    ],
    masses: [{ at, mass: 2 }],
    probes: [at],
  };
  const { captions, edgeNumbers } = layOut(model, cameraOn(model, 300), 'mm');
  expect(captions.map(({ text }) => text).sort()).toEqual(['1 kPa', '100 N', '2 kg', 'P1']);
  expect(edgeNumbers.map(({ text }) => text)).toEqual(['1', '2', '3', '4']);
});
