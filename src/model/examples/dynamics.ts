import type { ExampleGroup } from './example';

export const DYNAMIC_EXAMPLES: ExampleGroup = { title: 'Dynamics', examples: [] };
