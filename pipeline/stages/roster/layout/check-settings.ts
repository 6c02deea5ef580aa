import { say, sayFormulaFault } from '../../../messages/catalogue.js';
import { fromIsoDate } from '../../../io/input/calendar.js';
import { DateParser } from '../../../io/input/date-parser.js';
import { Evidence } from '../../../io/input/evidence.js';
import type { Message } from '../../../messages/message.js';
import { nearest } from '../../../messages/suggest.js';
import { listOf } from '../entry.js';
import { CHILD_BIRTH, DATE_FIELDS, FIELDS, headingKey, isField, NUMBER_FIELDS, PROJECTED_SERVICE } from './headings.js';
import { NO_COLUMN } from './layout.js';
import type { Log, Place } from '../screening/log.js';
import { codedField, columnsHeaded, headingsNamed, variableName } from './match-columns.js';
import { listHeadings, type SourcePlan } from './plan-source.js';
import { parseRowFormula } from './row-formula.js';
import { sprevIsForOthers } from './sprev.js';
import type { RosterEntry, RosterRequest } from '../types.js';
import { meaningOf, MEANINGS, UNKNOWN } from './words.js';

const FIELD_VARIABLES = ['age', 'service', 'salary', 'benefit', 'sex'] as const;
const ANY_NUMBER = '0, 1, 2.5…';

/** A misspelt key or meaning would otherwise be passed over without a word. */
export function checkSettings(entry: RosterEntry, request: RosterRequest, log: Log): void {
  const place = { file: entry.file, sheet: entry.sheet };
  const grouped = request.columns.filter(({ forGroups }) => forGroups);
  // A column that a formula takes as a number must hold numbers, though `groups` reads it too.
  const types = new Map(
    [...grouped, ...request.columns.filter(({ forGroups }) => !forGroups)].map(({ name, type }) => [name, type]),
  );
  for (const field of request.inputVersion === 1 ? [] : NUMBER_FIELDS) types.set(field, 'number');
  for (const [name, text] of Object.entries(entry.formulas ?? {})) {
    const formula = parseRowFormula(text);
    if (formula instanceof Error) {
      const fault = sayFormulaFault(formula.detail);
      log.fault({ ...place, column: `formulas.${name}`, value: text }, say.rosterSetting.badFormula({ fault }));
    } else for (const operand of formula.columns) if (!types.has(operand.name)) types.set(operand.name, operand.type);
    if (grouped.some((column) => column.name === name)) log.fault(place, say.groups.computedColumn({ name }));
    else if (isField(name) ? !NUMBER_FIELDS.includes(name) : types.get(name) === 'text')
      log.fault(place, say.rosterSetting.formulaForText({ name }));
    else if (entry.columns?.[name]) log.fault(place, say.rosterSetting.columnAndFormula({ name }));
  }
  for (const setting of ['columns', 'codes', 'values', 'formulas', 'types'] as const) {
    for (const name of Object.keys(entry[setting] ?? {})) {
      const meant = nearest(name, FIELDS);
      if (types.has(name) || (name === PROJECTED_SERVICE && entry.columns?.[name] === null)) continue;
      if (name === CHILD_BIRTH && setting === 'columns') {
        if (request.childAgeLimit === undefined && entry.columns?.[name])
          log.warn(place, say.rosterSetting.noChildAgeLimit());
      } else if (isField(name)) {
        if (setting === 'codes' && !codedField(name)) log.warn(place, say.rosterSetting.takesNoCodes({ name }));
      } else if (meant && !name.includes(`_${meant}`) && (setting !== 'codes' || codedField(meant) || types.has(meant)))
        log.fault(place, say.rosterSetting.misspeltField({ name, setting, meant }));
      else log.warn(place, say.rosterSetting.unusedSetting({ name, setting }));
    }
  }
  for (const [name, codes] of Object.entries(entry.codes ?? {})) {
    for (const meaning of new Set(Object.values(codes).map(String))) {
      const wanted = wantedInstead(name, meaning, types.get(name));
      if (wanted) log.fault(place, say.rosterSetting.badMeaning({ name, meaning, wanted }));
    }
  }
  checkValues(entry, request, types, place, log);
}

function checkValues(
  { values = {} }: RosterEntry,
  { columns }: RosterRequest,
  types: Map<string, string>,
  place: Place,
  log: Log,
): void {
  for (const [name, given] of Object.entries(values)) {
    const value = String(given);
    const date = new DateParser().parseText(value, Evidence.first);
    const isDate = date > 0 && date === fromIsoDate(value);
    if (isDate && !isField(name) && columns.some((column) => column.name === name)) continue;
    const wanted = DATE_FIELDS.includes(name) ? !isDate && '1990-12-31…' : wantedInstead(name, value, types.get(name));
    if (wanted) log.fault(place, say.rosterSetting.badValue({ name, value, wanted }));
  }
}

/** What a field or a formula's column can hold, if that is not `meaning`. */
function wantedInstead(name: string, meaning: string, type?: string): string | undefined {
  const field = codedField(name);
  if (field) return meaningOf(field, meaning) === UNKNOWN ? Object.keys(MEANINGS[field]).join(', ') : undefined;
  return type === 'number' && !Number.isFinite(Number(meaning)) ? ANY_NUMBER : undefined;
}

/** A heading need not be on every sheet of an entry, but must be on one. */
export function checkMappedHeadings(entry: RosterEntry, plans: SourcePlan[], log: Log): void {
  if (plans.length === 0) return;
  const place = { file: entry.file, sheet: entry.sheet };
  const headings = [...new Set(plans.flatMap(({ layout }) => layout.headings))];
  const isAbsent = (heading: string): boolean => columnsHeaded(heading, headings).length === 0;
  const absent = (heading: string, name: string): Message =>
    say.heading.noSuchHeading({ heading, name, headings: listHeadings(headings) });
  const unread = Object.keys(entry.exclude?.codes ?? {}).filter(
    (name) => isField(name) && plans.every(({ layout }) => layout.fields[name].column === NO_COLUMN),
  );
  for (const { heading, name } of [...headingsNamed(entry), ...unread.map((heading) => ({ heading, name: 'exclude' }))])
    if (isAbsent(heading)) log.fault(place, absent(heading, name));
  // Next year's file may well lack a column that did not matter.
  for (const heading of listOf(entry.ignore).filter(isAbsent)) log.warn(place, absent(heading, 'ignore'));
}

export function checkVariables(request: RosterRequest, plans: SourcePlan[], log: Log): void {
  const members = plans.filter(({ role }) => role === 'members');
  const headings = members.flatMap(({ layout }) => layout.headings.filter(Boolean).map(variableName));
  request.columns.forEach(({ name, type, usedAt, forGroups, ofKind }, index) => {
    if (ofKind || members.length === 0 || members.some(({ layout }) => layout.variables[index].slots.length > 0))
      return;
    if (forGroups)
      return log.fault(
        usedAt,
        say.groups.unknownColumn({ name, meant: nearest(name, ['status', 'sex', ...headings]) }),
      );
    // A closed fund has no file of actives, and its rules may still name their columns.
    if (members.every(({ layout }) => sprevIsForOthers(name, layout.headings.map(headingKey)))) return;
    if (name === 'spouse_birth_date' && type === 'number' && members.length < plans.length) return;
    if (DATE_FIELDS.includes(name)) return log.fault(usedAt, say.rosterSetting.noDateField({ name }));
    const meant = nearest(
      name,
      [...FIELD_VARIABLES, 'year', ...(request.definedNames ?? []), ...headings].filter((known) => known !== name),
    );
    log.fault(
      usedAt,
      meant ? say.rosterSetting.misspeltName({ name, meant }) : say.rosterSetting.unknownName({ name }),
    );
  });
}

/** `salario` would be today's pay in every year, and `sexo` the file's own code: neither is what a formula means. */
export function checkShadowedFields(entry: RosterEntry, plans: SourcePlan[], request: RosterRequest, log: Log): void {
  request.columns.forEach(({ name, usedAt, forGroups, ofKind }, index) => {
    if (forGroups || ofKind || Object.hasOwn(entry.columns ?? {}, name)) return;
    for (const { fields, variables, headings } of plans.map(({ layout }) => layout)) {
      const column = variables[index]?.slots[0]?.column;
      if (column === NO_COLUMN) continue;
      const field = FIELD_VARIABLES.find((each) => fields[each].column === column);
      if (field)
        return log.fault(usedAt, say.rosterSetting.shadowedField({ name, readAs: field, heading: headings[column] }));
    }
  });
}
