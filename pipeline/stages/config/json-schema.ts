import { z } from 'zod';
import { bundledTables } from '../../io/tables/load.js';
import { isMapping, type Mapping } from './mapping.js';
import { AGE_RANGE, byColumnForm, bySexForm, conditionalForm, tableForm } from './rate-forms.js';
import { basisKeys, configSchema, runKeys } from './schema.js';

/** The JSON Schema with which editors complete a config: the content of `config/schema.json`. */
export function jsonSchema(): Mapping {
  // A file that extends another, like a scenario, may hold any part of a config, and nulls that remove keys.
  const { properties, ...config } = partial(convert(configSchema)) as { properties: Mapping };
  const shared = Object.keys(basisKeys);
  const changes = Object.fromEntries(shared.map((key) => [key, { $ref: `#/definitions/${key}` }]));
  const scenario = {
    type: 'object',
    properties: { name: { type: 'string' }, ...changes },
    additionalProperties: false,
  };
  const scenarios = orNull({
    type: 'object',
    additionalProperties: orNull(scenario),
    description: runKeys.scenarios.description,
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A Lastro valuation',
    ...config,
    properties: { ...properties, ...changes, scenarios },
    definitions: {
      ...Object.fromEntries(shared.map((key) => [key, properties[key]])),
      rate: partial(convert(anyRate())),
    },
  };
}

/** The same for a file that extends no other, and whose rates take a valuation's forms. */
export function schemaWithRates(title: string, schema: z.ZodObject): Mapping {
  const definitions = { rate: convert(anyRate()) };
  // Zod would also require the sections that may be left out.
  const required = Object.keys(schema.shape).filter((key) => !z.safeParse(schema.shape[key], undefined).success);
  return { $schema: 'http://json-schema.org/draft-07/schema#', title, ...convert(schema), required, definitions };
}

function convert(schema: z.ZodType): Mapping {
  const converted = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  return withoutKeys(converted, ['$schema', 'definitions', 'fraction', 'about']);
}

function anyRate(): z.ZodType {
  return z.union([
    z.number(),
    z.enum(bundledTables().map(({ id }) => id)),
    z.string().describe('A formula, or the path of a table file.'),
    tableForm,
    bySexForm,
    byColumnForm,
    conditionalForm,
    z.record(z.string().regex(AGE_RANGE), z.number()).describe('Rates by age, such as {55: 0.1, 56-58: 0.03, 60+: 1}.'),
  ]);
}

function orNull({ description, ...schema }: Mapping): Mapping {
  return { description, anyOf: [schema, { type: 'null' }] };
}

function partial(schema: Mapping): Mapping {
  const removable = ([key, part]: [string, unknown]): [string, Mapping] => [key, orNull(part as Mapping)];
  return mapNodes(withoutKeys(schema, ['required']), (node) => {
    if (isMapping(node.properties))
      return { ...node, properties: Object.fromEntries(Object.entries(node.properties).map(removable)) };
    // Named items and cases may be removed too, but a map of ages is replaced whole.
    const item = node.additionalProperties;
    return isMapping(item) && item.type !== 'number' ? { ...node, additionalProperties: orNull(item) } : node;
  });
}

function withoutKeys(schema: object, keys: string[]): Mapping {
  return mapNodes({ ...schema }, (node) =>
    Object.fromEntries(
      Object.entries(node).filter(([key, value]) => !keys.includes(key) || (key === '$schema' && isMapping(value))),
    ),
  );
}

function mapNodes(node: Mapping, change: (node: Mapping) => Mapping): Mapping {
  const visit = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(visit) : isMapping(value) ? mapNodes(value, change) : value;
  return change(Object.fromEntries(Object.entries(node).map(([key, value]) => [key, visit(value)])));
}
