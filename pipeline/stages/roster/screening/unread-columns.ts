import { STATUSES } from '../../../../src/basis/member.js';
import { say } from '../../../messages/catalogue.js';
import type { Message } from '../../../messages/message.js';
import type { Example, Sighting } from '../rows/findings.js';
import { CHILD_BIRTH_HEADING, FIELDS, headingKey, usualColumns, type Field } from '../layout/headings.js';
import { NO_COLUMN, slotsRead, type Layout, type Watched } from '../layout/layout.js';
import type { Log } from './log.js';
import type { ColumnMatcher } from '../layout/match-columns.js';
import type { SourcePlan } from '../layout/plan-source.js';
import { sprevStatus } from '../layout/sprev.js';
import { DIED, DISABILITY, LEFT } from '../layout/words.js';

const WITH_RIVALS: Field[] = ['salary', 'benefit', 'birth_date', 'hire_date', 'age', 'service', 'sex'];

const LEAVING =
  /\b(?:demissao|desligamento|exoneracao|rescisao|saida|termination|term (?:date|dt)|leaving|exit|dot|dol|baja|cese|egreso|sortie|date depart|radiation)\b/;
/** A column of yes and no, in which no is a leaver. */
const STILL_HERE =
  /^(?:(?:is|in|ind|fl|flag|esta|em|en) )?(?:ac?tiv[oae]|actif|ac?tividade?|employed|vigente|alive|vivo)(?: flag| ind| s n| y n)?$/;
/** A surname or a town may be any word, and a document's number may look like a date. */
const PERSONAL =
  /^(?:(?:first|last|full|employee|member) )?(?:nome|name|surname|nombre|apellidos?|nom|prenom|cpf|rg|pis|nif|dni|e ?mail|endereco|address|bairro|cidade|municipio|city|ciudad|ville)(?: completo| mae| pai| servidor| participante)?$/;
/** Someone else's death or disability, or a benefit on it. */
const NOT_THE_MEMBER =
  /njuge|spouse|conyuge|conjoint|institu|depend|benefit|beneficio|peculio|capital|seguro|cover|pensao|valor|\bvl\b/;

// A column of dates is warned of unless its heading is one of these, so a heading missing here costs only a warning.
const HARMLESS_DATES =
  /^(?:dt ing \w+(?: pub)?|dt nasc instituidor)$|\b(?:dib|adesao|inscricao|filiacao|referencia|competencia|extracao|emissao|atualizacao|reajuste|casamento|promocao|as at|valuation|extract|updated|marriage|promotion)\b|^(?:data|dt) base$/;
const PENSION_START =
  /\b(?:inicio|concessao|aposentadoria|retirement|retired|commencement|start|jubilacion|retraite)\b/;
const PENSION_END = /\b(?:fim|final|termino|cessacao|cancelamento|end|fin)\b/;
/** With fewer rows, one date in all of them may be chance, and not the date of the file. */
const ROWS_OF_ONE_DATE = 5;

/**
 * The columns to survey: those that nothing reads, and a status column that the config's `status` overrides.
 * @param warned The columns whose headings have already raised a warning.
 */
export function watchedColumns(layout: Layout, matcher: ColumnMatcher, warned: number[]): Watched[] {
  const { keys } = matcher;
  const { fields, inputVersion, status } = layout;
  const fits = (field: Field, column: number): boolean => usualColumns(field, [keys[column]], inputVersion).length > 0;
  const passed = new Set([...slotsRead(layout).map(({ column }) => column), ...matcher.ignored, ...warned]);
  const unread = [...keys.keys()].filter(
    (column) =>
      layout.headings[column] !== '' &&
      !passed.has(column) &&
      !PERSONAL.test(keys[column]) &&
      !FIELDS.some((field) => matcher.isLeftUnread(field) && fits(field, column)),
  );
  const open = WITH_RIVALS.filter(
    (field) => fields[field].column !== NO_COLUMN && !matcher.isSettled(field) && !sprevStatus(keys),
  );
  const overridden = status >= 0 && fields.status.column !== NO_COLUMN ? [{ column: fields.status.column }] : [];
  return [...unread.map((column) => ({ column, rivalOf: open.find((field) => fits(field, column)) })), ...overridden];
}

/** Adds a chunk's sightings to those of the chunks before it. */
export function addSightings(into: Sighting[], more: Sighting[], firstLine: number): void {
  more.forEach((found, index) => {
    const all = (into[index] ??= { column: found.column, dates: 0, others: 0, varies: false });
    all.dates += found.dates;
    all.others += found.others;
    all.varies ||= found.varies || (all.first && found.first ? all.first.value !== found.first.value : false);
    for (const kind of ['first', 'alarming', 'differs', 'unknownStatus', 'no'] as const) {
      const example = found[kind];
      all[kind] ??= example && { ...example, line: firstLine + example.line };
    }
  });
}

/** At most one warning for each column. */
export function reportSightings({ place, layout }: SourcePlan, sightings: Sighting[], rows: number, log: Log): void {
  sightings.forEach((sighting, index) => {
    const { rivalOf } = layout.watched[index];
    const heading = layout.headings[sighting.column];
    const warn = (example: Example, said: Message): void => log.warn({ ...place, column: heading, ...example }, said);
    const { first, alarming, differs, unknownStatus, no, varies } = sighting;
    const key = headingKey(heading);
    const status = STATUSES[layout.status];
    const isChild = layout.childAgeLimit === undefined && CHILD_BIRTH_HEADING.test(key);
    if (sighting.column === layout.fields.status.column) {
      if (unknownStatus && (varies || alarming)) warn(unknownStatus, say.column.overriddenStatus({ status }));
    } else if (rivalOf) {
      const used = layout.headings[layout.fields[rivalOf].column];
      if (differs) warn(differs, say.column.rivalColumn({ name: rivalOf, used }));
    } else if (first && namesExit(key, status)) {
      const setting = DIED.test(key) ? 'death_date' : 'exit_date';
      warn(first, sighting.dates > 0 ? say.column.exitDates({ heading, setting }) : say.column.exitColumn({ heading }));
    } else if (no && STILL_HERE.test(key)) warn(no, say.column.exitColumn({ heading }));
    else if (alarming)
      warn(
        alarming,
        say.column[DISABILITY.test(headingKey(alarming.value)) ? 'disabilityColumn' : 'exitColumn']({ heading }),
      );
    else if (first && namesDisability(key, status)) warn(first, say.column.disabilityColumn({ heading }));
    else if (
      first &&
      sighting.dates > sighting.others &&
      (varies || rows < ROWS_OF_ONE_DATE) &&
      !areHarmlessDates(key, status)
    )
      warn(first, say.column[isChild ? 'unreadChildren' : 'unreadDates']({ heading }));
  });
}

function namesExit(key: string, status = 'active'): boolean {
  if (NOT_THE_MEMBER.test(key)) return false;
  return (DIED.test(key) && status !== 'beneficiary') || ((LEAVING.test(key) || LEFT.test(key)) && status === 'active');
}

function namesDisability(key: string, status = 'active'): boolean {
  return DISABILITY.test(key) && !NOT_THE_MEMBER.test(key) && ['active', 'retired'].includes(status);
}

function areHarmlessDates(key: string, status = 'active'): boolean {
  if (PENSION_END.test(key) || DIED.test(key)) return status === 'beneficiary' && /institu|titular|segurado/.test(key);
  return HARMLESS_DATES.test(key) || (status !== 'active' && (PENSION_START.test(key) || LEAVING.test(key)));
}
