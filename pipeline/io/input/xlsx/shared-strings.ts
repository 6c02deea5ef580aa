import { RichText, storedText } from './rich-text.js';
import { plainTextReader, UsualXml } from './usual-xml.js';
import type { Shortcut, XmlHandler } from './xml.js';

/** Collects the texts that a workbook's cells refer to by number. */
export class SharedStrings implements XmlHandler {
  readonly strings: string[] = [];
  readonly shortcut: Shortcut = { element: 'si', reader: (prefix) => this.textReader(prefix) };
  private readonly rich = new RichText();

  open(name: string): void {
    this.rich.open(name);
  }

  text(text: string): void {
    this.rich.text(text);
  }

  close(name: string): void {
    if (name === 'si') this.strings.push(this.rich.take());
    else this.rich.close(name);
  }

  private textReader(prefix: string): ReturnType<Shortcut['reader']> {
    const xml = new UsualXml();
    const plainText = plainTextReader(xml, prefix, 'si');
    return (bytes, at) => {
      xml.moveTo(bytes, at);
      xml.skipSpace();
      const text = plainText();
      if (text === undefined) return at;
      this.strings.push(storedText(text));
      return xml.at;
    };
  }
}
