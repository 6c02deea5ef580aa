import { fold } from '../../../../src/fold.js';
import { STATUSES } from '../../../../src/basis/member.js';
import { say } from '../../../messages/catalogue.js';
import { columnsOfStatuses, groupName, statusesIn } from './find-status.js';
import { CHILD_BIRTH, type Field } from './headings.js';
import { NO_COLUMN, slotsRead } from './layout.js';
import type { Log, Place } from '../screening/log.js';
import type { ColumnMatcher } from './match-columns.js';
import type { SourcePlan } from './plan-source.js';
import type { RosterRequest } from '../types.js';
import { codeKey, namesLeavers, UNKNOWN } from './words.js';

/** Headings that are probably an optional field. */
const LIKELY: [Field, RegExp][] = [
  [
    'spouse_birth_date',
    /^(?=.*(?:njuge|\bconj\b|spouse|\bsp\b|espos[ao]|conyuge|conjoint))(?=.*(?:nasc|birth|dob|idade|edad|\bage\b))/,
  ],
  ['end_age', /^(?=.*\b(?:idade|age)\b)(?=.*\b(?:lim|limite|maxima|fim|end|ending|cessacao)\b)/],
];

const LIKELY_CHILD = /^(?=.*(?:\bfilh[oa]|child|\bhij[oa]|enfant))(?=.*(?:nasc|birth|dob|idade|edad|\bage\b))/;

const SPANISH = /\b(?:fecha|nacimiento|edad|sueldo|situacion)\b/;

/** Warns of whatever in the headings could change the result without an error, and gives the unread columns named. */
export function warnOfHeadings(
  plan: SourcePlan,
  matcher: ColumnMatcher,
  firstRows: string[][],
  { perYear, columns }: RosterRequest,
  log: Log,
): number[] {
  const { headings, fields, variables, status, inputVersion, childAgeLimit, children } = plan.layout;
  const at = (column: number): Place => ({ ...plan.place, line: plan.heading.line, column: headings[column] });
  const mayBeActive = status < 0 || STATUSES[status] === 'active';
  const passed = new Set([...slotsRead(plan.layout).map(({ column }) => column), ...matcher.ignored]);
  const warned: number[] = [];
  const warnUnused = (column: number, field: string): void => {
    if (column < 0 || passed.has(column)) return;
    log.warn(at(column), say.column.unusedColumn({ name: field, heading: headings[column] }));
    warned.push(column);
  };
  for (const [field, pattern] of STATUSES[status] === 'active' ? [] : LIKELY) {
    if (fields[field].column === NO_COLUMN)
      warnUnused(
        matcher.keys.findIndex((key, column) => !passed.has(column) && pattern.test(key)),
        field,
      );
  }
  if (childAgeLimit !== undefined && children.length === 0 && STATUSES[status] !== 'active')
    warnUnused(
      matcher.keys.findIndex((key) => LIKELY_CHILD.test(key)),
      CHILD_BIRTH,
    );
  for (const column of plan.statusFrom === 'Name' ? columnsOfStatuses(firstRows, headings, fields, inputVersion) : []) {
    const others = statusesIn(firstRows, { column, codes: fields.status.codes }).filter((own) => own !== status);
    if (status >= 0 && others.some((own) => own !== UNKNOWN)) warnUnused(column, 'status');
  }
  const group = groupName(plan.source, inputVersion);
  const statusWords =
    plan.statusFrom === 'Name'
      ? [group]
      : status < 0
        ? firstRows.map((cells) => cells[fields.status.column] ?? '')
        : [];
  const unsettled = (text: string): boolean => /pensionista/i.test(text) && !fields.status.codes?.has(codeKey(text));
  if (matcher.keys.some((key) => SPANISH.test(key)) && statusWords.some(unsettled))
    log.warn(plan.place, say.heading.spanishPensioner());
  for (const column of new Set([fields.salary.column, fields.benefit.column])) {
    const otherPeriod = perYear === 1 ? /mensal|month|mensu[ae]l/ : /anual|annu[ae]l|yearly|\bp\.a\b/;
    if (otherPeriod.test(fold(headings[column] ?? ''))) log.warn(at(column), say.heading.otherPeriod({ perYear }));
  }
  if (plan.statusFrom !== 'Config' && namesLeavers(group)) log.warn(plan.place, say.roster.leavers());
  // A number that is absent stops the run, but absent text would only make every comparison false.
  for (const [index, { name, type, slots }] of variables.entries()) {
    if (type !== 'text' || slots.length > 0) continue;
    if (columns[index].forGroups) log.warn(plan.place, say.groups.absentColumn({ name }));
    else if (mayBeActive) log.warn(plan.place, say.heading.absentText({ name }));
  }
  return warned;
}
