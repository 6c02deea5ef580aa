import { legalText } from '../cells.js';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = 'http://schemas.openxmlformats.org';

export function escaped(text: string): string {
  return legalText(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `<c:name val="…"/>` for each entry, in the order given: Excel refuses a chart whose elements are out of order. */
export function settings(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `<c:${name} val="${value}"/>`)
    .join('');
}

export function element(name: string, ...children: (string | false | undefined)[]): string {
  return `<${name}>${children.filter(Boolean).join('')}</${name}>`;
}

export function paint(colour?: string): string {
  return colour ? `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>` : '<a:noFill/>';
}

export function outline(colour?: string, points = 0.75): string {
  return `<a:ln w="${points * 12_700}">${paint(colour)}</a:ln>`;
}
