import { readFileSync } from 'node:fs';

/** A number as a Brazilian file has it, with or without dots for thousands. */
export const figure = (text) => Number(text.trim().replaceAll('.', '').replace(',', '.'));

export const fieldsOf = (text) =>
  text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(';'));

export function readFlow(path) {
  const rows = fieldsOf(readFileSync(path, 'utf8'));
  const byCode = (of) => Object.fromEntries(rows[2].map((code, column) => [code, of(column)]));
  return {
    rows,
    assets: figure(rows[4][66]),
    columns: byCode((column) => rows.slice(5, 155).map((row) => figure(row[column]))),
    values: byCode((column) => figure(rows[156][column])),
  };
}

/** A table's third column by its first. */
export const readLines = (path) =>
  Object.fromEntries(
    fieldsOf(readFileSync(path, 'utf8'))
      .slice(1)
      .map(([code, , value]) => [code, figure(value)]),
  );

const IDENTITIES = {
  110000: [111000, 112000, 119900],
  120000: [121000, 122000, 123000, 124000, 129000],
  130000: [130101, 130201, 139901],
  210000: [211000, 212000, 213000, 214000, 215000, 219900],
  220000: [221000, 222000, 223000, 224000, 225000, 226000, 227000, 229000],
  300000: [210000, -110000],
  400000: [220000, -120000],
  500000: [500101, 500201, 500301, 500401, 500501, 509001],
  600300: [500000, 130000, -300000, -400000, -600100],
};

/** The codes of a DRAA whose identities are out by more than `within`. */
export function brokenIdentities(lines, within) {
  const of = (code) => Math.sign(code) * (lines[Math.abs(code)] ?? 0);
  const broken = Object.entries(IDENTITIES).filter(
    ([code, parts]) => !(Math.abs(parts.reduce((total, part) => total + of(part), 0) - of(Number(code))) <= within),
  );
  return [...broken.map(([code]) => code), ...(of(600100) > 0 || of(600300) < 0 ? ['sign'] : [])];
}
