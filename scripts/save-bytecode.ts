/** V8 compiles a function when it is first called. So the command solves a coarse plate in each analysis, and saves its bytecode. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Model } from '../src/model/types.ts';

const plate: Model = {
  version: 1,
  outline: {
    type: 'path',
    edges: [{ from: [0, 0], support: 'clamped' }, { from: [1, 0], support: 'simple' }, { from: [0, 1] }],
  },
  section: { type: 'solid', material: { E: 2e11, nu: 0.3, density: 7800 }, thickness: 0.01 },
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.3, 0.3]],
  tolerance: 0.01,
};

const VARIANTS: Partial<Model>[] = [
  { supports: [{ type: 'point', at: [0.1, 0.7] }], theory: 'mindlin' },
  { outline: { type: 'circle', center: [0, 0], radius: 1, support: 'clamped' }, analysis: { type: 'modes', count: 2 } },
  { prestress: { Nx: -1, freeEdges: 'loaded' }, loads: [], analysis: { type: 'buckling', count: 1 } },
  { analysis: { type: 'large-deflection' } },
  { analysis: { type: 'harmonic', frequencies: [10], damping: 0.05 } },
  { analysis: { type: 'transient', times: [0.01], damping: 0.05 } },
  {},
];

export function saveBytecode(command: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'platelab-'));
  try {
    const files = VARIANTS.map((variant, index) => {
      const file = join(folder, `${index}.json`);
      writeFileSync(file, JSON.stringify({ ...plate, ...variant }));
      return file;
    });
    execFileSync(process.execPath, [command, 'solve', ...files], {
      env: { ...process.env, PLATELAB_SAVE_BYTECODE: '1' },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
