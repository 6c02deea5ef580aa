import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';

export const project = (...parts) => resolve(import.meta.dirname, '../..', ...parts);

/** Reference material beside the checkout. Only the conformance suite may use it. */
export const shared = (...parts) => project('../shared', ...parts);

const folders = [];

export function removeFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A new temporary folder holding `files`, by relative path. It is removed when the test file ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lastro-test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const readCsv = (path, options = {}) => parse(readFileSync(path), { columns: true, bom: true, ...options });

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
