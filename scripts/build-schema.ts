import { mkdirSync, writeFileSync } from 'node:fs';
import { modelJsonSchema } from './json-schema';

const folder = new URL('../dist/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('model.schema.json', folder), `${JSON.stringify(modelJsonSchema(), null, 2)}\n`);
