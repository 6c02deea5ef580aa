import type ExcelJS from 'exceljs';
import { ZipFile, type ZipEntry } from './zip.js';

// exceljs has no charts, no hidden names and no say over its zip. This file alone reaches past its documented interface for
// them, which is why package.json holds it to one minor version.

type WriterClass = new (options: object) => ExcelJS.stream.xlsx.WorkbookWriter & { addThemes(): Promise<void> };

interface SheetInternals {
  stream: { write(xml: string): void };
  _writeLegacyData(): void;
}

/** A file inside the workbook's zip. */
export interface Part {
  name: string;
  xml: string;
  contentType?: string;
}

export interface Package {
  workbook: ExcelJS.stream.xlsx.WorkbookWriter;
  /** Adds the parts and the XML of the defined names that exceljs knows nothing of, and gives the whole file. */
  close(parts: Part[], names: string): Promise<Buffer>;
}

/** With a fixed time, the same input gives the same bytes. */
const FIXED_TIME = new Date(Date.UTC(1980, 0, 1));

const FONT_ORDER = 'b i strike condense extend outline shadow u vertAlign sz color name family charset scheme'.split(
  ' ',
);

/** The streaming writer alone loads in half the time of the whole of exceljs. */
export async function loadWriter(): Promise<WriterClass> {
  // @ts-expect-error exceljs has no types for its inner modules.
  return (await import('exceljs/lib/stream/xlsx/workbook-writer.js')).default;
}

/** A workbook whose parts go to a zip of our own. */
export async function openPackage(properties: { title: string; language: string }): Promise<Package> {
  const zip = new ZipFile();
  const edits = new Map([['xl/styles.xml', withFontsInOrder]]);
  const open = (path: string): ZipEntry => zip.add(path.replace(/^\//, ''));
  const append = (xml: string, { name }: { name: string }): void => {
    const entry = open(name);
    entry.write(edits.get(name)?.(xml) ?? xml);
    entry.end();
  };
  class OwnZipWriter extends (await loadWriter()) {
    // The constructor calls this between making its zip and adding the first part.
    override addThemes(): Promise<void> {
      Object.assign(this, { zip: { append } });
      return super.addThemes();
    }

    _openStream(path: string): object {
      const entry = open(path);
      const write = (xml: string | { toBuffer(): Buffer }): void =>
        entry.write(typeof xml === 'string' ? xml : xml.toBuffer().toString());
      return { write, pause() {}, end: () => entry.end() };
    }

    _finalize(): void {}
  }
  const author = { creator: 'Lastro', lastModifiedBy: 'Lastro', created: FIXED_TIME };
  const workbook = new OwnZipWriter({ useStyles: true, useSharedStrings: true, ...author });
  const window = { x: 0, y: 0, width: 28_000, height: 16_000, firstSheet: 0, activeTab: 0, visibility: 'visible' };
  Object.assign(workbook, properties, { views: [window] });
  return {
    workbook,
    async close(parts, names) {
      let overrides = '';
      for (const { name, xml, contentType } of parts) {
        append(xml, { name });
        if (contentType) overrides += `<Override PartName="/${name}" ContentType="${contentType}"/>`;
      }
      edits.set('[Content_Types].xml', (xml) => xml.replace('</Types>', `${overrides}</Types>`));
      edits.set('/xl/workbook.xml', (xml) => withNames(xml, names));
      await workbook.commit();
      return zip.close();
    },
  };
}

function withNames(workbookXml: string, names: string): string {
  if (names === '') return workbookXml;
  return workbookXml.replace(/<\/sheets>(<definedNames>)?/, (_, hasOthers) =>
    hasOthers ? `</sheets><definedNames>${names}` : `</sheets><definedNames>${names}</definedNames>`,
  );
}

/** The schema allows any order, but Microsoft's Open XML SDK takes only Excel's own. */
function withFontsInOrder(stylesXml: string): string {
  const rank = (setting: string): number => FONT_ORDER.indexOf(setting.slice(1).split(/[ /]/)[0]);
  return stylesXml.replace(/(?<=<font>).*?(?=<\/font>)/g, (font) =>
    font
      .split(/(?=<)/)
      .sort((one, other) => rank(one) - rank(other))
      .join(''),
  );
}

/** Ends a sheet with `xml`, at the place that the schema gives to page breaks, ignored errors and drawings. */
export function commitSheet(sheet: ExcelJS.Worksheet, xml: string): void {
  const internals = sheet as unknown as SheetInternals;
  internals._writeLegacyData = () => internals.stream.write(xml);
  sheet.commit();
}
