// Rewrites resources/model.schema.json. Run it after changing the model's schema: npx tsx scripts/write-schema.ts
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { modelJsonSchema } from '../src-solver/model/json-schema';

const filepath = fileURLToPath(new URL('../resources/model.schema.json', import.meta.url));
const options = await resolveConfig(filepath);
writeFileSync(filepath, await format(JSON.stringify(modelJsonSchema()), { ...options, filepath }));
