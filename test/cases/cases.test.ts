// Synthetic funds. Their expected results come from a separate payment-by-payment computation.
import { readdirSync } from 'node:fs';
import { describe } from 'vitest';
import { testCase } from '../support/cases.js';
import { project } from '../support/files.js';

const cases = readdirSync(project('test/cases')).filter((name) => !name.endsWith('.ts'));

describe.each(cases)('the case %s', (name) => testCase(project('test/cases', name)));
