import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { BROWSERS_NEEDED, whyNoKernels } from '../../src/numerics/kernels/support';

afterEach(() => vi.unstubAllGlobals());

class ModuleWithoutSimd {
  constructor(code: Uint8Array) {
    if (code.includes(0x7b)) throw new Error('invalid value type v128');
  }
}

test('finds nothing amiss where the kernels run', () => {
  expect(whyNoKernels()).toBeUndefined();
});

test.each([
  ['WebAssembly', undefined],
  ['SIMD', { Module: ModuleWithoutSimd }],
])('without %s, the kernels name it and the browsers that have it', async (lacking, engine) => {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', engine);
  await expect(import('../../src/numerics/kernels')).rejects.toThrow(new RegExp(`${lacking}.*${BROWSERS_NEEDED}`));
});

test('the README names the same browsers', () => {
  expect(readFileSync('README.md', 'utf8').replace(/\s+/g, ' ')).toContain(BROWSERS_NEEDED);
});
