import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type ExcelJS from 'exceljs';

// exceljs has no charts and no say over the zip's times. This file alone reaches past its documented interface for
// them, which is why package.json holds it to one minor version.

interface Archive {
  append(content: unknown, entry: { name: string; date?: Date }): unknown;
}

type Writer = ExcelJS.stream.xlsx.WorkbookWriter & { zip: Archive };
type WriterClass = new (options: object) => Writer & { addThemes(): Promise<void> };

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

/** The earliest time that a zip can hold. With it, the same input gives the same bytes. */
const FIXED_TIME = new Date(Date.UTC(1980, 0, 1));

const FAST_ZIP = { zlib: { level: 3, chunkSize: 65_536 } };

/** The streaming writer alone loads in half the time of the whole of exceljs. */
export async function loadWriter(): Promise<WriterClass> {
  // @ts-expect-error exceljs has no types for its inner modules.
  return (await import('exceljs/lib/stream/xlsx/workbook-writer.js')).default;
}

/** The zip is gathered in memory, because exceljs hangs when its own file cannot be written. */
export async function openPackage(properties: { title: string; language: string }): Promise<Package> {
  let overrides = '';
  class SteadyWriter extends (await loadWriter()) {
    // The constructor calls this between making the zip and adding its first part.
    override addThemes(): Promise<void> {
      const append = this.zip.append.bind(this.zip);
      this.zip.append = (content, { name }) => {
        const isIndex = name === '[Content_Types].xml';
        const whole = isIndex ? String(content).replace('</Types>', `${overrides}</Types>`) : content;
        return append(whole, { name, date: FIXED_TIME });
      };
      return super.addThemes();
    }
  }
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const author = { creator: 'Lastro', lastModifiedBy: 'Lastro', created: FIXED_TIME };
  const workbook = new SteadyWriter({ stream, zip: FAST_ZIP, useStyles: true, useSharedStrings: true, ...author });
  const window = { x: 0, y: 0, width: 28_000, height: 16_000, firstSheet: 0, activeTab: 0, visibility: 'visible' };
  Object.assign(workbook, properties, { views: [window] });
  return {
    workbook,
    async close(parts) {
      for (const { name, xml, contentType } of parts) {
        workbook.zip.append(xml, { name });
        if (contentType) overrides += `<Override PartName="/${name}" ContentType="${contentType}"/>`;
      }
      await workbook.commit();
      return bytes;
    },
  };
}

/** Ends a sheet with `xml`, at the place that the schema gives to page breaks, ignored errors and drawings. */
export function commitSheet(sheet: ExcelJS.Worksheet, xml: string): void {
  const internals = sheet as unknown as SheetInternals;
  internals._writeLegacyData = () => internals.stream.write(xml);
  sheet.commit();
}
