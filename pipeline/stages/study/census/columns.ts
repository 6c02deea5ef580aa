import { Evidence } from '../../../io/input/evidence.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import { say } from '../../../messages/catalogue.js';
import { findByContent } from '../../roster/layout/by-content.js';
import { readHead } from '../../roster/layout/find-headings.js';
import { FIELDS, usualColumns, type Field } from '../../roster/layout/headings.js';
import {
  columnsOf,
  isGiven,
  NO_COLUMN,
  slotOf,
  slotsRead,
  type Layout,
  type Slot,
} from '../../roster/layout/layout.js';
import { ColumnMatcher } from '../../roster/layout/match-columns.js';
import {
  dismiss,
  listHeadings,
  placeOf,
  reportSurroundings,
  settings,
  tableWidth,
  type SourcePlan,
} from '../../roster/layout/plan-source.js';
import { DIED } from '../../roster/layout/words.js';
import type { ListKind, RosterEntry, RosterRequest } from '../../roster/types.js';

/** The fields that a roster lacks. They come first among a census's variables, in this order. */
export const CENSUS_COLUMNS = [
  { name: 'entry_date', type: 'number' },
  { name: 'exit_date', type: 'number' },
  { name: 'cause', type: 'text' },
  { name: 'amount', type: 'number' },
] as const;

type Own = Record<(typeof CENSUS_COLUMNS)[number]['name'], Slot>;

const dated = (words: string): RegExp =>
  new RegExp(
    `^(?:(?:d|dt|dta|dat|data|date|fecha)(?: d)? ?)?(?:${words})(?: ?date)?(?: (?:no )?(?:plano|plan|beneficio))?$`,
  );
const LEAVING =
  'exit|leaving|termination|saida|desligamento|demissao|exoneracao|cancelamento|cessacao|encerramento|baixa|baja|salida|sortie';

const ENTRY = dated('entry|entrada|ingresso|ingreso|entree');
/** Any of these could be the start of the time at risk, so that two of them are a question for the user. */
const OTHER_ENTRY = dated('adesao|inscricao|filiacao|inicio|concessao|dib|start|commencement|enrol+ment|issue');
const EXIT = dated(`${LEAVING}|end|fim|termino|death|dod|obito|falecimento|morte|fallecimiento|deces`);
const CAUSE = new RegExp(
  `^(?:(?:(?:cd|cod|codigo|ds) )?(?:cause|causa|motivo|motif|reason|decrement|decremento|evento)(?: (?:for )?(?:${LEAVING}))?|(?:tipo|type) (?:${LEAVING})|(?:${LEAVING}) (?:cause|reason|type))$`,
);

/** Of a roster's fields, those that a census may have. */
const SHARED: Field[] = ['id', 'status', 'sex', 'birth_date', 'hire_date', 'spouse_birth_date', 'count'];

/** Finds the columns of a census. @param needs What the study goes by, and so cannot do without. */
export function censusPlanner(needs: { sex: boolean; service: boolean; amount: boolean }): ListKind['plan'] {
  const missingOf = ({ fields, own }: Pick<Match, 'fields' | 'own'>): string[] =>
    [fields.id, needs.sex && fields.sex, fields.birth_date, own.entry_date, own.exit_date, own.cause]
      .concat(needs.amount && own.amount)
      .flatMap((slot) => (slot && !isGiven(slot) ? slot.name : []));

  return async (candidate, request, log) => {
    const { source, entry, named } = candidate;
    const { rows, heading, sample, firstRows } = await readHead(source, entry, request);
    const headings = heading?.cells ?? [];
    const { matcher, fields, own, variables } = match(headings, firstRows, entry, request, needs.service);
    if (!heading || !(named || isGiven(fields.birth_date))) {
      dismiss(rows, candidate, request, log, (cells) => missingOf(match(cells, [], entry, request, false)));
      return undefined;
    }
    const layout: Layout = {
      ...settings(entry, request),
      inputVersion: request.inputVersion,
      dialect: source.dialect,
      headings,
      width: 0,
      fields,
      children: [],
      variables,
      exclusions: matcher.exclusions(fields),
      watched: [],
      status: -1,
      formats: new Uint8Array(headings.length).fill(Evidence.first),
    };
    layout.width = tableWidth(layout);
    const place = placeOf(source);
    const where = { ...place, line: heading.line };
    const faultsBefore = log.faults.length;
    const read = slotsRead(layout);
    for (const name of matcher.ties.keys()) if (!read.some((slot) => slot.name === name)) matcher.ties.delete(name);
    matcher.reportTies(where, log);
    for (const name of missingOf({ fields, own })) {
      const details = { name, headings: listHeadings(headings) };
      const example = EXAMPLES[name];
      log.fault(where, example ? say.heading.noColumnOrValue({ ...details, example }) : say.heading.noColumn(details));
    }
    matcher.keys.forEach((key, column) => {
      const isPassed = read.some((slot) => slot.column === column) || matcher.ignored.includes(column);
      if (!isPassed && EXIT.test(key) && !matcher.ties.has('exit_date'))
        log.warn({ ...where, column: headings[column] }, say.study.unreadExits({ heading: headings[column] }));
    });
    for (const { name, slots } of variables.slice(CENSUS_COLUMNS.length))
      if (slots.length === 0) log.warn(place, say.groups.absentColumn({ name }));
    const readable = log.faults.length === faultsBefore;
    const plan: SourcePlan = { source, place, role: 'members', layout, heading, sample, readable };
    reportSurroundings(plan, rows, log);
    return plan;
  };
}

const EXAMPLES: Partial<Record<string, string>> = { id: 'row-', sex: 'M', cause: 'death' };

interface Match extends Pick<Layout, 'fields' | 'variables'> {
  matcher: ColumnMatcher;
  own: Own;
}

function match(
  headings: string[],
  rows: string[][],
  entry: RosterEntry,
  { columns, inputVersion: version }: RosterRequest,
  needsService: boolean,
): Match {
  const matcher = new ColumnMatcher(headings, entry, version);
  const all = matcher.fields([]);
  findByContent(all, matcher, { headings, rows, version }, false);
  const keys = matcher.keys.map((key, column) => (matcher.ignored.includes(column) ? '' : key));
  const headed = (pattern: RegExp): number[] => [...keys.keys()].filter((column) => pattern.test(keys[column]));
  const find = (name: keyof Own, ...choices: number[][]): Slot => {
    const slot = matcher.variable({ name, type: 'text' }).slots[0];
    if (slot && (columnsOf(slot).length > 0 || slot.formula)) return slot;
    const usual = entry.columns?.[name] === null ? [] : (choices.find((each) => each.length > 0) ?? []);
    return matcher.slotAmong(name, [...new Set(usual)]);
  };
  const own: Own = {
    entry_date: find('entry_date', headed(ENTRY), [
      ...headed(OTHER_ENTRY),
      ...usualColumns('hire_date', keys, version),
    ]),
    exit_date: find('exit_date', headed(EXIT)),
    cause: find('cause', headed(CAUSE)),
    amount: find('amount', [all.salary, all.benefit].flatMap(columnsOf)),
  };
  if (!isGiven(own.cause) && DIED.test(keys[own.exit_date.column] ?? '')) own.cause.value = 'death';

  const hasOwnHire = needsService && all.hire_date.column !== own.entry_date.column;
  const isKept = (field: Field): boolean => SHARED.includes(field) && (field !== 'hire_date' || hasOwnHire);
  const kept = FIELDS.map((field) => [field, isKept(field) ? all[field] : slotOf(field, NO_COLUMN)]);
  // In the place of pay, the amount is added up and held against any totals.
  const fields = { ...Object.fromEntries(kept), salary: own.amount };
  const variables = columns.map((column, index) => {
    const { name, type, asTime } = column;
    if (index < CENSUS_COLUMNS.length) return { name, type, inDays: false, slots: [own[name as keyof Own]] };
    const variable = { ...matcher.variable(column), asTime };
    const isStatus = variable.slots.length === 0 && builtInColumn(name) === 'status' && isGiven(all.status);
    return isStatus ? { ...variable, slots: [slotOf(name, all.status.column)] } : variable;
  });
  return { matcher, fields, own, variables };
}
