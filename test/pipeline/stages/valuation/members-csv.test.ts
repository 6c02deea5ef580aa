import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvDialect, csvLine } from '../../../../pipeline/io/output/csv.js';
import { MembersCsv, membersHeading } from '../../../../pipeline/stages/valuation/members-csv.js';
import { STATUSES } from '../../../../src/basis/member.js';
import { aged, batchOf } from '../../../support/valuing.js';

// Clear of half a cent, where two correct roundings of one double may differ.
const figure = fc
  .tuple(fc.integer({ min: 0, max: 14 }), fc.double({ min: -1, max: 1, noNaN: true }), fc.constantFrom(0, 0.3, -0.3))
  .map(([digits, share, part]) => (Math.round(share * 10 ** digits) + part) / 100);

const member = fc.record({
  id: fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.constantFrom('007', '=1+1', '-5', 'a;b', 'a,"b"', 'a\nb'),
  ),
  status: fc.constantFrom(...STATUSES),
  sex: fc.constantFrom('F', 'M'),
  age: fc.nat(120),
  service: fc.nat(720).map((months) => months / 12),
  figures: fc.array(figure, { minLength: 3, maxLength: 3 }),
});

it('writes the bytes that csvLine does', () => {
  fc.assert(
    fc.property(fc.array(member, { minLength: 1 }), fc.constantFrom('en', 'pt-BR'), (members, language) => {
      const dialect = csvDialect(language);
      const ids = members.map(({ id }) => Buffer.from(id));
      const batch = {
        ...batchOf(members.map(({ age, status, sex, service }) => aged(age, { status, sex, service }))),
        idBytes: Uint8Array.from(Buffer.concat(ids)),
        idOffsets: Int32Array.from([0, ...ids.map((_, row) => Buffer.concat(ids.slice(0, row + 1)).length)]),
      };
      const csv = new MembersCsv(dialect, 3, 'last-birthday');
      const room = new Uint8Array(csv.mostBytes(batch) + 8).subarray(8);
      const written = csv.rows(batch, Float64Array.from(members.flatMap(({ figures }) => figures)), room);
      const plain = members.map(({ id, status, sex, age, service, figures }) =>
        csvLine(
          [id, status, sex, age, status === 'active' ? service : undefined, ...figures],
          dialect,
          [0, 0, 0, 0, 4, 2, 2, 2],
        ),
      );
      expect(Buffer.from(written).toString()).toBe(plain.join(''));
    }),
    { numRuns: 500 },
  );
});

it('marks a Portuguese file as UTF-8 when Excel would garble its headings', () => {
  expect(membersHeading(['pvfb_pensão'], 'pt-BR')).toBe('\ufeffid;status;sex;age;service;pvfb_pensão\n');
  expect(membersHeading(['pvfb'], 'pt-BR')).toBe('id;status;sex;age;service;pvfb\n');
});
