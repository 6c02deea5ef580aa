// A template is a folder in config/templates, with a valuation.yaml that states its language, and any other files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../io/package-path.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { nearest } from '../../messages/suggest.js';

const TEMPLATES = packagePath('config', 'templates');

export function templateNames(): string[] {
  const folders = readdirSync(TEMPLATES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => name).sort();
}

/** By their paths within the template. */
export function templateFiles(name: string): Record<string, Buffer> {
  const names = templateNames();
  if (!names.includes(name)) {
    refuse({ column: '--template', value: name, ...say.usage.unknownTemplate({ names, meant: nearest(name, names) }) });
  }
  const root = join(TEMPLATES, name);
  const pathsUnder = (folder: string): string[] =>
    readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? pathsUnder(join(folder, entry.name)) : join(folder, entry.name),
    );
  return Object.fromEntries(pathsUnder('').map((path) => [path, readFileSync(join(root, path))]));
}
