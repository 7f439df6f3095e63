import type { ExampleGroup } from './example';

export const STABILITY_EXAMPLES: ExampleGroup = { title: 'Buckling and large deflection', examples: [] };
