import type { ExampleGroup } from './example';

export const COMPOSITE_EXAMPLES: ExampleGroup = { title: 'Composites', examples: [] };
