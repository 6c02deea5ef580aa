import type ExcelJS from 'exceljs';
import { zip, ZipEntry } from './zip.js';

// exceljs has no charts and no say over its zip. This file alone reaches past its documented interface for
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
  /** Adds parts that exceljs knows nothing of, and gives the whole file. */
  close(parts: Part[]): Promise<Buffer>;
}

/** With a fixed time, the same input gives the same bytes. */
const FIXED_TIME = new Date(Date.UTC(1980, 0, 1));

/** The streaming writer alone loads in half the time of the whole of exceljs. */
export async function loadWriter(): Promise<WriterClass> {
  // @ts-expect-error exceljs has no types for its inner modules.
  return (await import('exceljs/lib/stream/xlsx/workbook-writer.js')).default;
}

/** A workbook whose parts go to a zip of our own. */
export async function openPackage(properties: { title: string; language: string }): Promise<Package> {
  const entries = new Map<string, ZipEntry>();
  let overrides = '';
  const open = (path: string): ZipEntry => {
    const entry = new ZipEntry();
    entries.set(path.replace(/^\//, ''), entry);
    return entry;
  };
  const append = (xml: string, { name }: { name: string }): void => {
    const entry = open(name);
    entry.write(name === '[Content_Types].xml' ? xml.replace('</Types>', `${overrides}</Types>`) : xml);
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
    async close(parts) {
      for (const { name, xml, contentType } of parts) {
        append(xml, { name });
        if (contentType) overrides += `<Override PartName="/${name}" ContentType="${contentType}"/>`;
      }
      await workbook.commit();
      return zip(entries);
    },
  };
}

/** Ends a sheet with `xml`, at the place that the schema gives to page breaks, ignored errors and drawings. */
export function commitSheet(sheet: ExcelJS.Worksheet, xml: string): void {
  const internals = sheet as unknown as SheetInternals;
  internals._writeLegacyData = () => internals.stream.write(xml);
  sheet.commit();
}
