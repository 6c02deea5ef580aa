import { textCell } from '../typed-rows.js';

/** Joins the runs of a shared or inline text, leaving out its phonetic guides. */
export class RichText {
  private joined = '';
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 't') this.inText = !this.inGuide;
    else if (name === 'rPh') this.inGuide = true;
  }

  text(text: string): void {
    if (this.inText) this.joined += text;
  }

  close(name: string): void {
    if (name === 't') this.inText = false;
    else if (name === 'rPh') this.inGuide = false;
  }

  take(): string {
    const text = this.joined;
    this.joined = '';
    return storedText(text);
  }
}

/** The cell for a shared or inline text, in which _x000A_ stands for a character that XML cannot hold. */
export function storedText(text: string): string {
  if (!text.includes('_')) return textCell(text);
  return textCell(text.replace(/_x([0-9A-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))));
}
