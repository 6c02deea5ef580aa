import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { project } from '../support/files.js';
import { expectPrinted } from '../support/library.js';

const page = readFileSync(project('docs/notation.md'), 'utf8');
const [, setUp] = /```js\n(.*?)```/s.exec(page);
const examples = [...page.matchAll(/^\|.*?\| `(.+)` +\| +([\d.]+) \|$/gm)].map(([, call, value]) => [call, value]);

it.each(examples)('%s is %s', (call, value) => {
  const run = new Function(...Object.keys(library), `${setUp}\nreturn ${call};`);
  expectPrinted(run(...Object.values(library)), value);
});

it('runs every example on the page', () => {
  expect(examples).toHaveLength(page.match(/^\|.*`/gm).length);
});
