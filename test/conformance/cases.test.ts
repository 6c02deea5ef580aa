import { describe } from 'vitest';
import { testCase } from '../support/cases.js';
import { shared } from '../support/files.js';

describe("the final-pay plan on a third party's workbook", () => testCase(shared('cases/fundo-180')));
