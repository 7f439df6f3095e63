import type { ExampleGroup } from './example';

export const SLAB_EXAMPLES: ExampleGroup = { title: 'Slabs', examples: [] };
