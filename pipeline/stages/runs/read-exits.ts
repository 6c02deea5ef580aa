import { fold } from '../../../src/fold.js';
import type { Census, StatedExit } from '../../../src/gain-loss/matched-member.js';
import { CAUSES, type Cause } from '../../../src/basis/basis.js';
import { readSheets, type Row } from '../../io/input/read-sheets.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/catalogue.js';

const HEADINGS = {
  id: ['id', 'matricula'],
  cause: ['cause', 'reason', 'causa', 'motivo'],
  beneficiary: ['beneficiary', 'beneficiario', 'pensionista'],
};

const WORDS: Record<Cause, string[]> = {
  death: ['death', 'morte', 'obito', 'falecimento'],
  disability: ['disability', 'invalidez'],
  withdrawal: ['withdrawal', 'rotatividade', 'desligamento', 'demissao', 'exoneracao', 'resgate', 'portabilidade'],
  retirement: ['retirement', 'aposentadoria', 'reforma'],
};

const columnOf = ({ cells }: Row, field: keyof typeof HEADINGS): number =>
  cells.findIndex(({ text }) => HEADINGS[field].includes(fold(text)));

/** Why members left, by their id in the opening roster. A member has a row for each beneficiary. */
export async function readExits(file: string, opening: Census, closing: Census): Promise<Map<string, StatedExit>> {
  const isHeading = (row: Row): boolean => columnOf(row, 'id') >= 0 && columnOf(row, 'cause') >= 0;
  const sheets = (await readSheets(file)).filter(({ rows }) => rows.some(isHeading));
  if (sheets.length === 0) refuse({ file, ...say.compare.noExitColumns() });

  const before = new Set([...opening.members.map(({ id }) => id), ...opening.rejected]);
  const beneficiaries = new Set([
    ...closing.members.filter(({ status }) => status === 'beneficiary' || status === 'deferred').map(({ id }) => id),
    ...closing.rejected,
  ]);
  const exits = new Map<string, StatedExit>();
  const problems: Problem[] = [];
  for (const { name: sheet, rows } of sheets) {
    const headingAt = rows.findIndex(isHeading);
    for (const { line, cells } of rows.slice(headingAt + 1)) {
      const text = (field: keyof typeof HEADINGS): string => cells[columnOf(rows[headingAt], field)]?.text ?? '';
      const complain = (field: keyof typeof HEADINGS, said: Message): void => {
        const column = rows[headingAt].cells[columnOf(rows[headingAt], field)].text;
        problems.push({ severity: 'error', file, sheet, line, column, value: text(field), ...said });
      };
      const cause = CAUSES.find((known) => WORDS[known].includes(fold(text('cause'))));
      if (!before.has(text('id'))) complain('id', say.compare.unknownMember());
      if (text('beneficiary') && !beneficiaries.has(text('beneficiary')))
        complain('beneficiary', say.compare.unknownBeneficiary());
      if (!cause) {
        complain('cause', say.compare.unknownCause());
        continue;
      }
      const exit = exits.get(text('id')) ?? { cause, beneficiaries: [] };
      if (exit.cause !== cause) complain('cause', say.compare.secondCause({ cause: exit.cause }));
      if (text('beneficiary')) exit.beneficiaries.push(text('beneficiary'));
      exits.set(text('id'), exit);
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return exits;
}
