import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { lines, screen } from '../../../support/rosters.js';

// Long remarks make several chunks of few rows.
const [ROWS, FILLER] = [3000, 'x'.repeat(800)];
const roster = (row, ...last) =>
  lines('id;status;sex;birth_date;benefit;remark', ...Array.from({ length: ROWS }, (_, id) => row(id)), ...last);

describe('a roster of several chunks', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be'])('keeps rows and lines through quoted breaks in %s', async (encoding) => {
    const text = roster(
      (id) => `é😀${id};retired;F;1950-01-01;${id + 1};"${'😀\r\n""ç'.repeat(90)}"`,
      'z;retired;F;;1;',
    );
    const found = await screen(iconv.encode(text, encoding, { addBOM: true }));
    expect(found.chunks).toBeGreaterThan(2);
    expect(found.members.map(({ id, amount }, row) => [id, amount, found.lines[row]])).toEqual(
      Array.from({ length: ROWS }, (_, id) => [`é😀${id}`, id + 1, 2 + 91 * id]),
    );
    expect(found.errors).toMatchObject([{ line: 2 + 91 * ROWS, id: 'z' }]);
  });

  const doubtful = (id) => `${id};retired;M;01/02/1950;1.250;${FILLER}`;

  it('is read again when its last row decides the formats', async () => {
    const found = await screen(roster(doubtful, 'z;retired;H;02/13/1950;1.250,50;'));
    expect([found.passes, found.faults, found.read.rows]).toEqual([2, [], ROWS + 1]);
    expect(found.members[0]).toMatchObject({ sex: 'F', ageMonths: 75 * 12 + 11, amount: 1250 });
    expect(found.read.benefits).toBe(1250 * ROWS + 1250.5);
  });

  it('is refused when its last row contradicts its first', async () => {
    const row = (id) => (id === 0 ? 'a;retired;F;13/02/1950;5;' : doubtful(id).replace('1.250', '5'));
    const { faults } = await screen(roster(row, 'z;retired;F;02/13/1950;5;'));
    expect(faults).toMatchObject([
      { line: ROWS + 2, value: '02/13/1950', message: expect.stringMatching(/mixes day-first/) },
    ]);
  });

  it('knows an unlabelled total by the sum of all the chunks', async () => {
    const row = (id) => `${id};retired;F;1950-01-01;10,01;${FILLER}`;
    expect((await screen(roster(row, ';;;;30.030,00;'))).rejected.rows).toBe(0);
    expect((await screen(roster(row, ';;;;30.019,99;'))).rejected.rows).toBe(1);
  });

  it('finds an id again in a later chunk and in another file', async () => {
    const row = (id) => `${id};retired;F;1950-01-01;5;${FILLER}`;
    const other = lines('id,status,sex,age,benefit', 'new,retired,F,70,5', '2999,retired,F,70,5', 'new,retired,F,70,5');
    const { warnings, members } = await screen({ 'a.csv': roster(row, row(7)), 'b.csv': other });
    expect(members).toHaveLength(ROWS + 4);
    expect(warnings.map(({ line, value, cure }) => [line, value, cure.match(/\w\.csv:\d+/)[0]])).toEqual([
      [ROWS + 2, '7', 'a.csv:9'],
      [3, '2999', 'a.csv:3001'],
      [4, 'new', 'b.csv:2'],
    ]);
  });
});
