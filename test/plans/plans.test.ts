// Plans with real rules. Their expected results come from a separate payment-by-payment computation.
import { describe } from 'vitest';
import { testCase } from '../support/cases.js';
import { project } from '../support/files.js';

describe.each(['career-average', 'indemnity', 'rpps', 'teachers'])('the plan %s', (name) =>
  testCase(project('test/plans', name), 2),
);
