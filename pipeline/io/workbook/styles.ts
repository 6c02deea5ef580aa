import type { Style } from 'exceljs';
import type { Language } from '../../../src/language.js';
import { formatCode } from './formats.js';
import type { Format, Prose } from './types.js';

export type Role = Prose['kind'] | 'group' | 'column' | 'body' | 'total';

/** All that decides how a cell looks. */
export interface Look {
  role: Role;
  format: Format;
  input?: boolean;
  strong?: boolean;
  indent?: boolean;
  /** It holds a value in place of a formula that is past Excel's limits. */
  fixed?: boolean;
}

export const INK = '1F3A5F';

const colour = (rgb: string): { argb: string } => ({ argb: `FF${rgb}` });
const fill = (rgb: string): Style['fill'] => ({ type: 'pattern', pattern: 'solid', fgColor: colour(rgb) });
const rule = (rgb: string): Style['border']['top'] => ({ style: 'thin', color: colour(rgb) });

const ROLES: Record<Role, Partial<Style>> = {
  title: { font: { size: 16, bold: true, color: colour(INK) } },
  heading: { font: { size: 12, bold: true, color: colour(INK) } },
  paragraph: { alignment: { vertical: 'top' } },
  note: { font: { color: colour('595959') }, alignment: { vertical: 'middle' } },
  notice: {
    font: { bold: true, color: colour('8A1C12') },
    fill: fill('FDE9E4'),
    alignment: { vertical: 'middle', indent: 1 },
  },
  group: {
    font: { bold: true, color: colour(INK) },
    fill: fill('DCE5F0'),
    border: { left: rule('FFFFFF'), right: rule('FFFFFF') },
    alignment: { horizontal: 'center', vertical: 'middle' },
  },
  column: { font: { bold: true, color: colour('FFFFFF') }, fill: fill(INK) },
  body: { border: { bottom: rule('E3E7EC') } },
  total: { font: { bold: true }, fill: fill('EEF2F7'), border: { top: rule(INK), bottom: rule(INK) } },
};

const INPUT: Partial<Style> = { font: { color: colour('0000FF') }, fill: fill('FFF8DC') };
const FIXED: Partial<Style> = { font: ROLES.notice.font, fill: ROLES.notice.fill };

/** Gives the same object for the same look, which is what lets exceljs register each style once. */
export function styleSheet(language: Language): (look: Look) => Partial<Style> {
  const styles = new Map<string, Partial<Style>>();
  return (look) => {
    const key = `${look.role} ${look.format} ${look.input} ${look.strong} ${look.indent} ${look.fixed}`;
    if (!styles.has(key)) styles.set(key, styleOf(look, language));
    return styles.get(key) as Partial<Style>;
  };
}

function styleOf({ role, format, input, strong, indent, fixed }: Look, language: Language): Partial<Style> {
  const base = { ...ROLES[role], ...(input && INPUT), ...(fixed && FIXED) };
  const isText = format === 'text';
  const inGrid = role === 'column' || role === 'body' || role === 'total';
  return {
    ...base,
    numFmt: formatCode(format, language),
    font: { name: 'Calibri', family: 2, size: 11, ...base.font, ...(strong && { bold: true }) },
    alignment: {
      horizontal: isText ? 'left' : 'right',
      vertical: 'top',
      wrapText: isText || role === 'column',
      // Keeps each column clear of its neighbours.
      indent: inGrid ? (indent && isText ? 3 : 1) : 0,
      ...base.alignment,
    },
  };
}
