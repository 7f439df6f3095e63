import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/other-browsers/*.spec.ts'],
    reporters: 'verbose',
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 45_000, interval: 200 } },
  },
});
