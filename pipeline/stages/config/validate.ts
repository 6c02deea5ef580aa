import { z } from 'zod';
import { nearest } from '../../messages/suggest.js';
import type { Complaints } from './complaints.js';
import { dotted, valueAt, type KeyPath } from './mapping.js';
import { tableForm } from './rate-forms.js';

type Issue = z.core.$ZodIssue;

/** Enough to mend a config by, while one of ten thousand wrong keys is still refused at once. */
const MOST_ISSUES = 200;

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list, such as [a, b]',
  object: 'keys and values',
  record: 'keys and values',
};

/** Also of a null that finds nothing to remove, as when its key is mistyped. */
export const NO_VALUE: [message: string, cure: string] = [
  'It has no value.',
  'Give it one, or leave the key out. null only removes a key that is inherited.',
];

/** Checks the value at `path` against a schema, and puts each mistake in a user's words. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  path: KeyPath,
  complaints: Complaints,
): z.output<Schema> | undefined {
  // Compiling a parser costs more than it saves on one small value.
  const result = schema.safeParse(value, { jitless: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(bestGuess).flatMap(oneKeyEach).slice(0, MOST_ISSUES);
  for (const issue of issues) {
    const found = valueAt(value, issue.path);
    const [message, cure] = explain(issue, found, schema);
    complaints.error([...path, ...issue.path], message, cure, issue.code === 'unrecognized_keys' ? undefined : found);
  }
  return undefined;
}

/** Of the forms that a key accepts, the faults of the one that the user seems to have meant. */
function bestGuess(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue];
  const wrongKind = (issues: Issue[]): boolean =>
    issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0);
  const fitting = issue.errors.filter((issues) => !wrongKind(issues));
  const meant = fitting.find((issues) => issues.some(({ path }) => path.length > 0)) ?? fitting[0] ?? issue.errors[0];
  return meant.flatMap((inner) => bestGuess({ ...inner, path: [...issue.path, ...inner.path] }));
}

function oneKeyEach(issue: Issue): Issue[] {
  return issue.code === 'unrecognized_keys'
    ? issue.keys.map((key) => ({ ...issue, path: [...issue.path, key] }))
    : [issue];
}

function explain(issue: Issue, found: unknown, root: z.ZodType): [message: string, cure?: string] {
  if (issue.code === 'unrecognized_keys') return ['Unknown key.', unknownKeyCure(issue.path, found, root)];
  const schemas = schemasAt(root, issue.path);
  const choices = issue.code === 'invalid_value' ? issue.values.map(String) : [];
  if (found === undefined || found === null) {
    const about =
      choices.length > 0
        ? `It is one of: ${choices.join(', ')}.`
        : schemas.find(({ description }) => description)?.description;
    return found === null ? NO_VALUE : ['It is missing.', ['Add it.', about].filter(Boolean).join(' ')];
  }
  switch (issue.code) {
    case 'invalid_value': {
      return [`It must be one of: ${choices.join(', ')}.`, choiceCure(String(found), choices)];
    }
    case 'invalid_type':
      return [
        `It must be ${KINDS[issue.expected] ?? issue.expected}.`,
        typeof found === 'string' ? numberCure(found) : undefined,
      ];
    case 'too_big': {
      const isPercentage = schemas.some((schema) => schema.meta()?.fraction) && Number(found) <= 100;
      const cure = isPercentage ? percentageCure(Number(found)) : undefined;
      return [`It must be ${issue.inclusive ? 'at most' : 'below'} ${issue.maximum}.`, cure];
    }
    case 'too_small':
      return [
        typeof found === 'number'
          ? `It must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}.`
          : 'It must not be empty.',
      ];
    case 'invalid_key':
      return [issue.issues[0].message];
    default:
      return [issue.message];
  }
}

export function percentageCure(percent: number): string {
  return `Write ${percent}% as ${Number((percent / 100).toPrecision(12))}, with a decimal point.`;
}

export function numberCure(text: string): string | undefined {
  if (/^\s*-?[\d.,]+\s*%\s*$/.test(text)) return 'Write a percentage as a decimal: 0.045 for 4.5%.';
  if (/^[^\d]{0,4}[\d.,_ ]+$/.test(text))
    return 'Write numbers with a decimal point, and no thousands separator, currency or quotes.';
  return undefined;
}

/** Inside { }, YAML ends a value at a comma, and takes what follows for a key with no value. */
export function splitValueCure(key: string, value: unknown): string | undefined {
  if (value !== null) return undefined;
  if (/^\d+$/.test(key)) return 'If this is the end of a number, write it with a decimal point.';
  return /[^\w]/.test(key) ? 'If this is the end of a formula, put the whole formula in quotes.' : undefined;
}

function choiceCure(typed: string, choices: string[]): string | undefined {
  if (typed.includes(',')) return `Put a list in brackets: [${typed}].`;
  const longer = choices.filter((choice) => choice.startsWith(`${typed.toLowerCase()}-`));
  const meant = longer.join(' or ') || nearest(typed, choices);
  return meant && `Did you mean ${meant}?`;
}

function unknownKeyCure(path: KeyPath, value: unknown, root: z.ZodType): string {
  const key = String(path.at(-1));
  const split = splitValueCure(key, value);
  if (split) return split;
  const homes = [[], ...keysAt(root, []).map((section) => [section])].filter((home) =>
    keysAt(root, home).includes(key),
  );
  const known = keysAt(root, path.slice(0, -1));
  if (known.includes('male') && Object.hasOwn(tableForm.shape, key))
    return `Give it for each sex: {male: {table: …, ${key}: …}, female: …}.`;
  if (known.includes('table') && key === 'when') return 'Put the table under rate: {rate: {table: …}, when: …}.';
  const meant = nearest(key, known);
  const guesses = [meant, homes[0] && dotted([...homes[0], key])].filter(Boolean);
  return guesses.length > 0 ? `Did you mean ${guesses.join(' or ')}?` : `The keys here are: ${known.join(', ')}.`;
}

function keysAt(root: z.ZodType, path: KeyPath): string[] {
  return schemasAt(root, path).flatMap((schema) => (schema instanceof z.ZodObject ? Object.keys(schema.shape) : []));
}

/** Every schema that applies at a path, wrappers and alternatives included. */
function schemasAt(schema: z.ZodType, path: KeyPath): z.ZodType[] {
  const within = (inner: unknown, rest: KeyPath): z.ZodType[] => (inner ? schemasAt(inner as z.ZodType, rest) : []);
  const here = path.length === 0 ? [schema] : [];
  if (schema instanceof z.ZodUnion) return [...here, ...schema.options.flatMap((option) => within(option, path))];
  if (schema instanceof z.ZodPipe) return [...here, ...within(schema.out, path)];
  if ('innerType' in schema.def) return [...here, ...within(schema.def.innerType, path)];
  if (path.length === 0) return here;
  if (schema instanceof z.ZodObject) return within(valueAt(schema.shape, path.slice(0, 1)), path.slice(1));
  if (schema instanceof z.ZodArray) return within(schema.element, path.slice(1));
  return schema instanceof z.ZodRecord ? within(schema.valueType, path.slice(1)) : [];
}
