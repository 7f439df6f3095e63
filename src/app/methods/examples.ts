import type { BeamExample, Example } from '../../model/examples/example';

type Examples = (Example | BeamExample)[];

const FILES = import.meta.glob<Record<string, Examples>>('../../model/examples/methods/*.ts', { eager: true });

/** Every list that a file of `model/examples/methods` exports. It loads with the gallery. */
export const METHOD_EXAMPLES: Examples = Object.values(FILES).flatMap((file) => Object.values(file).flat());
