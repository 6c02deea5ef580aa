// Large rosters from small ones. Plain copies would share their pensions' keys far more than a real fund's members do.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';

const DAY = 86_400_000;
const MOST_DAYS = 1460;
const GROUPS = 10;

const ISO = /^\d{4}-\d\d-\d\d$/;
const DAY_FIRST = /^\d\d\/\d\d\/\d{4}$/;
const MONEY = /^\d{3,}[.,]\d\d$/;

const written = new Map();

function earlier(iso, days) {
  const time = Date.parse(iso) - days * DAY;
  if (!written.has(time)) written.set(time, new Date(time).toISOString().slice(0, 10));
  return written.get(time);
}

const turned = (date, from, to) => date.split(from).reverse().join(to);

/** One member's dates all move by the same days, and their amounts by the same factor, so the row still makes sense. */
function varied(cell, { days, factor }) {
  if (ISO.test(cell)) return earlier(cell, days);
  if (DAY_FIRST.test(cell)) return turned(earlier(turned(cell, '/', '-'), days), '-', '/');
  if (!MONEY.test(cell)) return cell;
  return (Number(cell.replace(',', '.')) * factor).toFixed(2).replace('.', cell.at(-3));
}

/**
 * Writes copies of the CSV file `source`, each member up to four years older and a fifth better paid, with ids of their
 * own. If `group` is given, a column of that name puts them in ten groups.
 */
export function writeVaried(target, source, copies, group) {
  const [heading, ...lines] = readFileSync(source, 'utf8').trimEnd().split(/\r?\n/);
  const separator = heading.includes(';') ? ';' : ',';
  const id = heading.split(separator).findIndex((name) => /^id$|_MATRICULA$/.test(name));
  const rows = lines.map((line) => line.split(separator));
  const random = xoroshiro128plus(1);
  writeFileSync(target, `${heading}${group ? separator + group : ''}\n`);
  for (let copy = 0; copy < copies; copy++) {
    const block = rows.map((row) => {
      const change = { days: uniformInt(random, 0, MOST_DAYS), factor: uniformInt(random, 1000, 1200) / 1000 };
      const cells = row.map((cell, at) =>
        at === id ? String(copy).padStart(6, '0') + cell.slice(-4) : varied(cell, change),
      );
      if (group) cells.push(`Secretaria ${uniformInt(random, 1, GROUPS)}`);
      return `${cells.join(separator)}\n`;
    });
    appendFileSync(target, block.join(''));
  }
}
