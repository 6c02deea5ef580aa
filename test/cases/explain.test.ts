import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadConfig } from '../../pipeline/stages/config/load.js';
import { findMember } from '../../pipeline/commands/explain/find-member.js';
import { STATUSES } from '../../src/basis/member.js';
import { TO_THE_CENT } from '../support/cases.js';
import { explained, liveFigures, subjectOf } from '../support/explaining.js';
import { project, readCsv } from '../support/files.js';
import { hasLibreOffice, openWorkbook, recalculated } from '../support/spreadsheet.js';
import { expectFigures } from '../support/valuing.js';

/** The youngest and the oldest active, and the first member of each other status. */
function chosen(rows) {
  const actives = rows.filter(({ status }) => status === 'active').toSorted((one, other) => one.age - other.age);
  return new Set([
    actives[0],
    actives.at(-1),
    ...STATUSES.slice(1).flatMap((wanted) => rows.find(({ status }) => status === wanted) ?? []),
  ]);
}

describe('explaining members of each case', () => {
  const members = [];
  beforeAll(async () => {
    for (const name of readdirSync(project('test/cases')).filter((name) => !name.endsWith('.ts'))) {
      const { basis, roster } = await loadConfig(project('test/cases', name, 'valuation.yaml'));
      for (const row of chosen(readCsv(project('test/cases', name, 'expected-2/members.csv')))) {
        const { member } = (await findMember(roster, row.id)).rows.find((found) => found.member.status === row.status);
        const expected = Object.fromEntries(
          Object.entries(row)
            .slice(5)
            .map(([column, value]) => [column, Number(value)]),
        );
        members.push({ expected, trace: subjectOf(basis, member).trace, path: await explained(basis, member) });
      }
    }
    expect(new Set(members.map(({ trace }) => trace.status)).size).toBe(STATUSES.length);
  });

  it('gives the expected figures, in the trace and in the stored workbook', () => {
    for (const { expected, trace, path } of members) {
      expectFigures(trace.figures, expected, TO_THE_CENT);
      expectFigures(liveFigures(openWorkbook(path)), expected, TO_THE_CENT);
    }
  });

  it.skipIf(!hasLibreOffice)('gives them when LibreOffice recalculates the formulas', () =>
    recalculated(members).forEach((book, index) =>
      expectFigures(liveFigures(book), members[index].expected, TO_THE_CENT),
    ),
  );
});
