import { STATUSES } from '../../../src/basis/member.js';
import { fold } from '../../../src/fold.js';
import type { Census, StatedExit } from '../../../src/gain-loss/matched-member.js';
import { idsOf } from '../../../src/gain-loss/roster.js';
import { isoDate } from '../../io/input/calendar.js';
import { readDates } from '../../io/input/read-dates.js';
import { readNumbers } from '../../io/input/read-numbers.js';
import { readSheets, type Cell, type Row } from '../../io/input/read-sheets.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import type { StatedCause } from '../../messages/compare.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/catalogue.js';

const HEADINGS = {
  id: ['id', 'matricula'],
  cause: ['cause', 'reason', 'causa', 'motivo'],
  beneficiary: ['beneficiary', 'beneficiario', 'pensionista'],
  paid: ['paid', 'amount paid', 'benefit paid', 'benefits paid', 'pago', 'valor pago'],
  date: ['date', 'date paid', 'data', 'data do pagamento'],
};
type Field = keyof typeof HEADINGS;

const WORDS: Record<StatedCause, string[]> = {
  death: ['death', 'morte', 'obito', 'falecimento'],
  disability: ['disability', 'invalidez'],
  withdrawal: ['withdrawal', 'rotatividade', 'desligamento', 'demissao', 'exoneracao', 'resgate', 'portabilidade'],
  retirement: ['retirement', 'aposentadoria', 'reforma'],
  transfer: ['transfer', 'transferencia'],
  settlement: ['settlement', 'liquidacao'],
};

const columnOf = ({ cells }: Row, field: Field): number =>
  cells.findIndex(({ text }) => HEADINGS[field].includes(fold(text.replaceAll('_', ' '))));

function exitBy(cause: StatedCause): StatedExit {
  if (cause === 'transfer') return { cause: 'withdrawal', isTransfer: true, beneficiaries: [] };
  if (cause === 'settlement') return { cause: 'withdrawal', isSettlement: true, beneficiaries: [] };
  return { cause, beneficiaries: [] };
}

/** Without it, payments are not read. Its dates are YYYY-MM-DD. */
export interface PaymentPeriod {
  from: string;
  to: string;
  timeOf(date: string): number;
}

/** Why members left and what they were paid, by their id in the opening roster. A member has a row for each beneficiary. */
export async function readExits(
  file: string,
  opening: Census,
  closing: Census,
  period?: PaymentPeriod,
): Promise<Map<string, StatedExit>> {
  const isHeading = (row: Row): boolean => columnOf(row, 'id') >= 0 && columnOf(row, 'cause') >= 0;
  const sheets = (await readSheets(file)).filter(({ rows }) => rows.some(isHeading));
  if (sheets.length === 0) refuse({ file, ...say.compare.noExitColumns() });

  // A set of every id on a large roster would take more memory than the roster.
  const named = new Set(sheets.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.map(({ text }) => text))));
  const before = new Set(opening.rejected);
  for (const id of idsOf(opening.members, STATUSES)) if (named.has(id)) before.add(id);
  const beneficiaries = new Set([...idsOf(closing.members, ['beneficiary', 'deferred']), ...closing.rejected]);
  const exits = new Map<string, StatedExit>();
  const causes = new Map<string, StatedCause>();
  const problems: Problem[] = [];
  for (const { name: sheet, rows } of sheets) {
    const headingAt = rows.findIndex(isHeading);
    const [headings, body] = [rows[headingAt], rows.slice(headingAt + 1)];
    const cellsOf = (field: Field): (Cell | undefined)[] => body.map(({ cells }) => cells[columnOf(headings, field)]);
    const [amounts, dates] = [readNumbers(cellsOf('paid')).values, readDates(cellsOf('date'))];
    for (const [row, { line, cells }] of body.entries()) {
      const text = (field: Field): string => cells[columnOf(headings, field)]?.text ?? '';
      const complain = (field: Field, said: Message): void => {
        const column = headings.cells[columnOf(headings, field)].text;
        problems.push({ severity: 'error', file, sheet, line, column, value: text(field), ...said });
      };
      const id = text('id');
      const cause = (Object.keys(WORDS) as StatedCause[]).find((known) => WORDS[known].includes(fold(text('cause'))));
      if (!before.has(id)) complain('id', say.compare.unknownMember());
      if (text('beneficiary') && !beneficiaries.has(text('beneficiary')))
        complain('beneficiary', say.compare.unknownBeneficiary());
      if (!cause) {
        complain('cause', say.compare.unknownCause());
        continue;
      }
      const [exit, first] = [exits.get(id) ?? exitBy(cause), causes.get(id) ?? cause];
      exits.set(id, exit);
      causes.set(id, first);
      if (first !== cause) complain('cause', say.compare.secondCause({ cause: first }));
      if (text('beneficiary')) exit.beneficiaries.push(text('beneficiary'));

      if (!period) continue;
      const { from, to } = period;
      const [paid, date] = [amounts[row], dates[row]];
      if (paid !== undefined) {
        if (!(paid >= 0 && paid < 9e13)) complain('paid', say.statement.notAmount());
        else if (exit.paid !== undefined) complain('paid', say.statement.paidTwice());
        exit.paid = paid;
      }
      // A date matters only to money, and a list may have had such a column for its own reasons.
      if (date === undefined || (paid === undefined && !exit.isSettlement)) continue;
      if (Number.isNaN(date)) complain('date', say.statement.notDate());
      else if (isoDate(date) < from || isoDate(date) > to) complain('date', say.statement.outsidePeriod({ from, to }));
      else exit.time = period.timeOf(isoDate(date));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return exits;
}
