import { fold } from '../../src/fold.js';
import { STATUSES } from '../../src/valuation/member.js';
import { columnsOfStatuses, groupName, statusesIn } from './find-status.js';
import { headingKey, type Field } from './headings.js';
import { NO_COLUMN, slotsRead } from './layout.js';
import type { Log, Place } from './log.js';
import type { SourcePlan } from './plan-source.js';
import type { RosterRequest } from './types.js';
import { namesLeavers, UNKNOWN } from './words.js';

/** Headings that are probably an optional field. */
const LIKELY: [Field, RegExp][] = [
  ['spouse_birth_date', /^(?=.*(?:njuge|\bconj\b|spouse|espos[ao]))(?=.*(?:nasc|birth|dob|idade|\bage\b))/],
  ['end_age', /^(?=.*\b(?:idade|age)\b)(?=.*\b(?:lim|limite|maxima|fim|end|ending|cessacao)\b)/],
];

const DEATH = /^(?:(?:data|dt|date) )?(?:obito|falecimento|death)(?: date)?$/;
const LEAVING =
  /^(?:(?:data|dt|date) )?(?:demissao|desligamento|exoneracao|rescisao|saida|termination|leaving|exit)(?: date)?$/;

/** Warns of whatever in the headings could change the result without an error. */
export function reportDoubts(plan: SourcePlan, firstRows: string[][], { perYear }: RosterRequest, log: Log): void {
  const { headings, fields, variables, status } = plan.layout;
  const at = (column: number): Place => ({ ...plan.place, line: plan.heading.line, column: headings[column] });
  const mayBeActive = status < 0 || STATUSES[status] === 'active';
  const read = new Set(slotsRead(plan.layout).map(({ column }) => column));
  for (const [field, pattern] of STATUSES[status] === 'active' ? [] : LIKELY) {
    const column = headings.findIndex((heading, index) => !read.has(index) && pattern.test(headingKey(heading)));
    if (column >= 0 && fields[field].column === NO_COLUMN) log.warn(at(column), 'unusedColumn', field);
  }
  for (const column of plan.statusFrom === 'Name' ? columnsOfStatuses(firstRows, headings, fields) : []) {
    const others = statusesIn(firstRows, { column, codes: undefined }).filter((own) => own !== status);
    if (status >= 0 && others.some((own) => own !== UNKNOWN)) log.warn(at(column), 'unusedColumn', 'status');
  }
  for (const column of new Set([fields.salary.column, fields.benefit.column])) {
    const otherPeriod = perYear === 1 ? /mensal|month/ : /anual|annual|yearly|\bp\.a\b/;
    if (otherPeriod.test(fold(headings[column] ?? ''))) log.warn(at(column), 'otherPeriod', perYear);
  }
  if (plan.statusFrom !== 'Config' && namesLeavers(groupName(plan.source))) log.warn(plan.place, 'leavers');
  headings.map(headingKey).forEach((key, column) => {
    const ends = (DEATH.test(key) && STATUSES[status] !== 'beneficiary') || (LEAVING.test(key) && mayBeActive);
    if (ends && !read.has(column)) log.warn(at(column), 'exitColumn');
  });
  // A number that is absent stops the run, but absent text would only make every comparison false.
  for (const { name, type, slots } of mayBeActive ? variables : []) {
    if (type === 'text' && slots.length === 0) log.warn(plan.place, 'absentText', name);
  }
}
