// Writes the JSON Schemas in config/ from the schemas that check configs. A test fails when they drift apart.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../../dist/pipeline/stages/config/json-schema.js';
import { studyJsonSchema } from '../../dist/pipeline/stages/study/schema.js';

writeFileSync('config/schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`);
writeFileSync('config/study/schema.json', `${JSON.stringify(studyJsonSchema(), null, 2)}\n`);
