import { nearest } from '../suggest.js';
import { FIELDS, isField } from './headings.js';
import type { Log } from './log.js';
import { codedField, columnsHeaded, variableName } from './match-columns.js';
import { listHeadings, type SourcePlan } from './plan-source.js';
import type { RosterEntry, RosterRequest } from './types.js';
import { meaningOf, MEANINGS, UNKNOWN } from './words.js';

const FIELD_VARIABLES = ['age', 'service', 'salary', 'benefit', 'sex'] as const;

/** A misspelt key or meaning would otherwise be passed over without a word. */
export function checkSettings(entry: RosterEntry, request: RosterRequest, log: Log): void {
  const place = { file: entry.file, sheet: entry.sheet };
  const variables = new Map(request.columns.map(({ name, type }) => [name, type]));
  for (const setting of ['columns', 'codes'] as const) {
    const known = setting === 'columns' ? FIELDS : FIELDS.filter(codedField);
    for (const name of Object.keys(entry[setting] ?? {})) {
      if (variables.has(name) || (isField(name) && known.includes(name))) continue;
      const meant = nearest(name, known);
      if (meant && !name.includes(`_${meant}`)) log.fault(place, 'misspeltField', name, setting, meant);
      else log.warn(place, 'unusedSetting', name, setting);
    }
  }
  for (const [name, codes] of Object.entries(entry.codes ?? {})) {
    const field = codedField(name);
    for (const meaning of new Set(Object.values(codes).map(String))) {
      if (field && meaningOf(field, meaning) === UNKNOWN)
        log.fault(place, 'badMeaning', name, meaning, Object.keys(MEANINGS[field]).join(', '));
      else if (variables.get(name) === 'number' && !Number.isFinite(Number(meaning)))
        log.fault(place, 'badMeaning', name, meaning, '0, 1, 2.5…');
    }
  }
}

/** A heading need not be on every sheet of an entry, but must be on one. */
export function checkMappedHeadings(entry: RosterEntry, plans: SourcePlan[], log: Log): void {
  const headings = [...new Set(plans.flatMap(({ layout }) => layout.headings))];
  for (const [name, heading] of Object.entries(entry.columns ?? {})) {
    if (heading === null || plans.length === 0 || columnsHeaded(String(heading), headings).length > 0) continue;
    log.fault({ file: entry.file, sheet: entry.sheet }, 'noSuchHeading', heading, name, listHeadings(headings));
  }
}

export function checkVariables(request: RosterRequest, plans: SourcePlan[], log: Log): void {
  const members = plans.filter(({ role }) => role === 'members');
  const headings = members.flatMap(({ layout }) => layout.headings.filter(Boolean).map(variableName));
  request.columns.forEach(({ name, usedAt }, index) => {
    if (members.length === 0 || members.some(({ layout }) => layout.variables[index].slots.length > 0)) return;
    const meant = nearest(
      name,
      [...FIELD_VARIABLES, 'year', ...(request.definedNames ?? []), ...headings].filter((known) => known !== name),
    );
    log.fault(usedAt, meant ? 'misspeltName' : 'unknownName', name, meant ?? '');
  });
}

/** `salario` would be today's pay in every year, and `sexo` the file's own code: neither is what a formula means. */
export function checkShadowedFields(entry: RosterEntry, plans: SourcePlan[], request: RosterRequest, log: Log): void {
  request.columns.forEach(({ name, usedAt }, index) => {
    if (Object.hasOwn(entry.columns ?? {}, name)) return;
    for (const { fields, variables, headings } of plans.map(({ layout }) => layout)) {
      const column = variables[index]?.slots[0]?.column;
      const field = FIELD_VARIABLES.find((each) => fields[each].column === column);
      if (field) return log.fault(usedAt, 'shadowedField', name, field, headings[column]);
    }
  });
}
