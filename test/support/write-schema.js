// Writes config/schema.json from the schema that checks configs. A test fails when the two drift apart.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../../dist/pipeline/stages/config/json-schema.js';

writeFileSync('config/schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`);
