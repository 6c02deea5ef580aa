import { say } from '../../messages/catalogue.js';
import type { Findings, Part } from './figures.js';
import type { TableReference } from './reference.js';

/** The table that a reference asks for. Select rates take along the ultimate rates that follow them in the file. */
export function choosePart(parts: Part[], wanted: TableReference['part'], findings: Findings): Part {
  const isPair = parts.length === 2 && isSelect(parts[0]) && isByAge(parts[1]);
  const number = typeof wanted === 'number' ? wanted : parts.length === 1 || isPair ? 1 : undefined;
  if (number === undefined || number > parts.length) {
    findings.refuse(say.table.whichPart({ count: parts.length, parts: listParts(parts) }));
  }
  const part = parts[number - 1];
  if (part.fault) findings.refuse(part.fault);
  if (wanted === 'ultimate' && !isSelect(part)) {
    findings.refuse(say.table.noUltimatePart());
  }
  const next: Part | undefined = parts[number];
  const followed = isSelect(part) && next && isByAge(next) && part.unit?.digits === next.unit?.digits;
  if (isPair && number === 1 && !followed) {
    findings.refuse(say.table.scalingDiffers());
  }
  return followed ? { ...part, figures: [...part.figures, ...next.figures] } : part;
}

function isSelect({ figures }: Part): boolean {
  return figures.some(({ duration, byService }) => duration !== undefined && !byService);
}

function isByAge({ figures }: Part): boolean {
  return figures.length > 0 && figures.every(({ year, duration }) => year === undefined && duration === undefined);
}

/** The parts by number, each with just the sentences of its description that set it apart. */
function listParts(parts: Part[]): string {
  const sentences = parts.map(({ description = '' }) => description.replace(/\.\s*$/, '').split(/\.\s+/));
  const listed = sentences.map((own, index) => {
    const telling = own.filter((sentence) => !sentences.every((other) => other.includes(sentence)));
    return telling[0] ? `${index + 1} (${telling[0]})` : `${index + 1}`;
  });
  return listed.join(', ');
}
