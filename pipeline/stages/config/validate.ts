import { z } from 'zod';
import { say } from '../../messages/catalogue.js';
import type { RequiredKey, ValueKind } from '../../messages/config-keys.js';
import type { Message } from '../../messages/message.js';
import { nearest } from '../../messages/suggest.js';
import type { ConfigProblems } from './config-problems.js';
import { dotted, valueAt, type KeyPath } from './mapping.js';
import { tableForm } from './rate-forms.js';

type Issue = z.core.$ZodIssue;

/** Enough to mend a config by, while one of ten thousand wrong keys is still refused at once. */
const MOST_ISSUES = 200;

const KINDS: Partial<Record<string, ValueKind>> = {
  number: 'number',
  int: 'int',
  string: 'string',
  boolean: 'boolean',
  array: 'array',
  object: 'object',
  record: 'object',
};

/** Checks the value at `path` against a schema, and puts each mistake in a user's words. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  path: KeyPath,
  problems: ConfigProblems,
): z.output<Schema> | undefined {
  // Compiling a parser costs more than it saves on one small value.
  const result = schema.safeParse(value, { jitless: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(bestGuess).flatMap(oneKeyEach).slice(0, MOST_ISSUES);
  for (const issue of issues) {
    const found = valueAt(value, issue.path);
    const message = explain(issue, found, schema);
    problems.error([...path, ...issue.path], message, issue.code === 'unrecognized_keys' ? undefined : found);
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

function explain(issue: Issue, found: unknown, root: z.ZodType): Message {
  if (issue.code === 'unrecognized_keys')
    return say.configKey.unknown({ cure: unknownKeyCure(issue.path, found, root) });
  if (found === null) return say.configKey.noValue();
  const notes = schemasAt(root, issue.path).map((schema) => schema.meta());
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map(String);
    return found === undefined
      ? say.configKey.missingChoice({ choices })
      : say.configKey.notAChoice({ choices, cure: choiceCure(String(found), choices) });
  }
  if (found === undefined)
    return say.configKey.missing({ about: notes.find((note) => note?.about)?.about as RequiredKey | undefined });
  switch (issue.code) {
    case 'invalid_type': {
      const [kind, cure] = [KINDS[issue.expected], typeof found === 'string' ? numberCure(found) : undefined];
      return kind ? say.configKey.wrongKind({ kind, cure }) : say.configKey.invalid();
    }
    case 'too_big': {
      const percent = Number(found);
      const isPercentage = notes.some((note) => note?.fraction) && percent <= 100;
      const cure = isPercentage ? say.configCure.percentage({ percent }) : undefined;
      return say.configKey.tooHigh({ limit: Number(issue.maximum), inclusive: issue.inclusive, cure });
    }
    case 'too_small':
      return typeof found === 'number'
        ? say.configKey.tooLow({ limit: Number(issue.minimum), inclusive: issue.inclusive })
        : say.configKey.empty();
    default: {
      const broken = issue.code === 'invalid_key' ? issue.issues[0] : issue;
      const rules = Object.values(say.configRule).map((rule) => rule());
      return rules.find(({ code }) => code === broken.message) ?? say.configKey.invalid();
    }
  }
}

export function numberCure(text: string): Message | undefined {
  if (/^\s*-?[\d.,]+\s*%\s*$/.test(text)) return say.configCure.percentSign();
  return /^[^\d]{0,4}[\d.,_ ]+$/.test(text) ? say.configCure.plainNumber() : undefined;
}

/** Inside { }, YAML ends a value at a comma, and takes what follows for a key with no value. */
export function splitValueCure(key: string, value: unknown): Message | undefined {
  if (value !== null) return undefined;
  if (/^\d+$/.test(key)) return say.configCure.splitNumber();
  return /[^\w]/.test(key) ? say.configCure.splitFormula() : undefined;
}

/** Offers whichever guesses there are, if there are any. */
export function guessCure(guesses: (string | undefined)[]): Message | undefined {
  const names = guesses.filter((guess) => guess !== undefined);
  return names.length > 0 ? say.configCure.meant({ names }) : undefined;
}

function choiceCure(typed: string, choices: string[]): Message | undefined {
  if (typed.includes(',')) return say.configCure.brackets({ typed });
  const longer = choices.filter((choice) => choice.startsWith(`${typed.toLowerCase()}-`));
  return guessCure(longer) ?? guessCure([nearest(typed, choices)]);
}

function unknownKeyCure(path: KeyPath, value: unknown, root: z.ZodType): Message {
  const key = String(path.at(-1));
  const split = splitValueCure(key, value);
  if (split) return split;
  const home = [[], ...keysAt(root, []).map((section) => [section])].find((section) =>
    keysAt(root, section).includes(key),
  );
  const known = keysAt(root, path.slice(0, -1));
  if (known.includes('male') && Object.hasOwn(tableForm.shape, key)) return say.configCure.forEachSex({ key });
  if (known.includes('between') && /^\d/.test(key)) return say.configCure.underValues();
  if (known.includes('cases') && !nearest(key, known)) return say.configCure.underCases();
  if (known.includes('table') && key === 'when') return say.configCure.underRate();
  const longer = known.filter((each) => each.startsWith(`${key}_`));
  const near = longer.length > 1 ? longer : [nearest(key, known)];
  if (home?.length === 0 && !near[0]) return say.configCure.atTop();
  return guessCure([...near, home && dotted([...home, key])]) ?? say.configCure.knownKeys({ keys: known });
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
