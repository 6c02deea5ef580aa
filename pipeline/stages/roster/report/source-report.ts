import { Evidence } from '../../../io/input/evidence.js';
import { LANGUAGES, translated, type Language } from '../../../../src/language.js';
import { STATUSES } from '../../../../src/basis/member.js';
import { addTotals } from '../rows/findings.js';
import type { DependantCounts } from '../screening/dependants.js';
import type { Verdict } from '../screening/formats.js';
import { headingKey, isField } from '../layout/headings.js';
import { UNDERSTOOD } from './labels.js';
import { slotsRead, type Slot } from '../layout/layout.js';
import { listHeadings, type SourcePlan } from '../layout/plan-source.js';
import type { SourceTally } from '../screening/source-tally.js';
import { DAYS_IN_YEAR, sprevIsForOthers, sprevStatus } from '../layout/sprev.js';
import type { SourceReport } from '../types.js';

const DEPENDANT_FIELDS = ['member_id', 'relationship', 'birth_date', 'sex'];

/** How a source was understood, in words. */
export function reportSource(
  { plan, valued, rejected, excluded, defaults }: SourceTally,
  verdicts: Verdict[],
  dependants?: DependantCounts,
): SourceReport {
  const { headings } = plan.layout;
  const [slots, given] = [slotsUsed(plan), slotsGiven(plan)];
  const [en, portuguese] = LANGUAGES.map((language) => describeReading(plan, verdicts, defaults, language, dependants));
  const headingsOf = (name: string): string => {
    const { formula, choices } = given.find((slot) => slot.name === name) ?? {};
    const own = new Set(slots.filter((slot) => slot.name === name).map(({ column }) => headings[column]));
    return formula?.text ?? [...own].join(choices ? ' | ' : ' + ');
  };
  const columns = Object.fromEntries(slots.map(({ name }) => [name, headingsOf(name)]));
  return {
    ...plan.place,
    understood: en.map((line, index) => translated(line, portuguese[index])),
    columns,
    read: [rejected, excluded].reduce(addTotals, { ...valued }),
    valued,
    rejected,
    excluded,
  };
}

function describeReading(
  plan: SourcePlan,
  verdicts: Verdict[],
  defaults: number[],
  language: Language,
  dependants?: DependantCounts,
): string[] {
  const words = UNDERSTOOD[language];
  const { source, layout, heading } = plan;
  const { headings, dialect, variables, firstYear } = layout;
  const slots = slotsUsed(plan);
  const unread = headings.filter((text, column) => text !== '' && !slots.some((slot) => slot.column === column));
  const dates = variables.flatMap(({ name, isDate, slots }) =>
    isDate && slots.length > 0 && !isField(name) ? name : [],
  );
  return [
    !dialect.typed && words.csv(source.encoding ?? '', JSON.stringify(String.fromCharCode(dialect.separator))),
    words.headingLine(heading.line),
    sprevStatus(headings.map(headingKey)) && words.sprev,
    dependants
      ? words.dependants(dependants.rows, dependants.spouses)
      : plan.statusFrom && words[`statusFrom${plan.statusFrom}`](STATUSES[layout.status]),
    dependants &&
      dependants.children > 0 &&
      words[layout.childAgeLimit === undefined ? 'unreadChildren' : 'children'](dependants.children),
    ...describeFormats(
      verdicts.filter((verdict) => verdict.plan === plan),
      language,
    ),
    ...variables.map(({ name, inDays, slots: { length } }) => inDays && length > 0 && words.inDays(name, DAYS_IN_YEAR)),
    dates.length > 0 && words.asDates(dates.join(', ')),
    ...Object.values(layout.fields).map(
      ({ name, value }) => value !== undefined && words[name === 'id' ? 'givenId' : 'givenValue'](name, value),
    ),
    ...describeDefaults(plan, defaults, language),
    firstYear !== undefined && words.firstYear(firstYear),
    unread.length > 0 && words.unread(listHeadings(unread)),
  ].filter((line) => typeof line === 'string');
}

/** What stood in for the names that formulas use, and in how many rows. One that no row took is left out. */
function describeDefaults({ layout }: SourcePlan, defaults: number[], language: Language): string[] {
  const words = UNDERSTOOD[language];
  const keys = layout.headings.map(headingKey);
  return layout.variables.flatMap(({ name, orHireDate, slots: [slot] }, index) => {
    if (!defaults[index] || isField(name) || sprevIsForOthers(name, keys)) return [];
    const rule = orHireDate ? words.orHireDate(name) : slot?.value !== undefined && words.givenValue(name, slot.value);
    return rule ? words.inRows(rule, defaults[index]) : [];
  });
}

function slotsGiven({ layout }: SourcePlan): Slot[] {
  return [...Object.values(layout.fields), ...layout.variables.flatMap((variable) => variable.slots)];
}

function slotsUsed({ layout, role }: SourcePlan): ReturnType<typeof slotsRead> {
  return slotsRead(layout).filter((slot) =>
    role === 'dependants' ? DEPENDANT_FIELDS.includes(slot.name) : !['member_id', 'relationship'].includes(slot.name),
  );
}

function describeFormats(verdicts: Verdict[], language: Language): string[] {
  const words = UNDERSTOOD[language];
  const groups = new Map<string, { by: Exclude<Verdict['by'], 'byDefault'>; format: string; headings: string[] }>();
  const serials: string[] = [];
  for (const { plan, column, evidence, format, by } of verdicts) {
    const key = `${evidence.kind}${format ?? Evidence.first}` as const;
    if (evidence.serials > 0) serials.push(plan.layout.headings[column]);
    if (format === undefined || key === 'sex1' || by === 'byDefault' || !evidence.counts.some(Boolean)) continue;
    const group = groups.get(key + by) ?? { by, format: words[key], headings: [] };
    group.headings.push(plan.layout.headings[column]);
    groups.set(key + by, group);
  }
  const lines = [...groups.values()].map(({ by, format, headings }) => words[by](format, headings.join(', ')));
  return serials.length > 0 ? [...lines, words.serials(serials.join(', '))] : lines;
}
