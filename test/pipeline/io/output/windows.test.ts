import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { makeFolder, remove, rename } from '../../../../pipeline/io/output/file-system.js';
import { realPath } from '../../../../pipeline/io/output/paths.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, project } from '../../../support/files.js';

const failure = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

function spy(name) {
  const call = vi.spyOn(fs, name);
  syncBuiltinESMExports();
  return call;
}

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test("with all of Windows's faults, the commands write to the root of a drive and leave nothing behind", () => {
  const drive = join(fs.realpathSync(folderWith()), 'Previdência');
  const temporary = join(folderWith(), 'João');
  for (const folder of [drive, temporary]) fs.mkdirSync(folder);
  const preload = `--require ${JSON.stringify(project('test/support/windows.cjs'))}`;
  const env = { ...process.env, NODE_OPTIONS: preload, DRIVE: drive, TMPDIR: temporary, TEMP: temporary };
  const commands = [
    ['init', '.'],
    ['value', 'valuation.yaml', '--out', 'avaliação', '--quiet'],
    ['value', 'valuation.yaml', '--out', 'avaliação', '--quiet'],
    ['verify', 'avaliação'],
    ['explain', 'avaliação', '0000002', '--out', 'memória.xlsx', '--quiet'],
  ];
  for (const command of commands)
    expect(lastro(command, { cwd: drive, env }), command[0]).toMatchObject({ status: 0, stderr: '' });
  const hidden = (folder) => fs.readdirSync(folder).filter((name) => name.startsWith('.'));
  expect([drive, join(drive, 'avaliação')].map(hidden)).toEqual([[], ['.lastro-files.json']]);
  expect(fs.readdirSync(temporary)).toEqual([]);
});

test('makeFolder gives the outermost folder that it made, and fails where a file is in the way', () => {
  const root = folderWith({ file: '' });
  expect([makeFolder(join(root, 'a/b/c')), makeFolder(join(root, 'a/b'))]).toEqual([join(root, 'a'), undefined]);
  expect(fs.readdirSync(join(root, 'a/b'))).toEqual(['c']);
  expect(() => makeFolder(join(root, 'file'))).toThrow('EEXIST');
});

test('remove takes a link and not what it leads to, and passes over what is missing', () => {
  const root = folderWith({ 'kept/file': '', 'gone/inner/file': '' });
  fs.symlinkSync(join(root, 'kept'), join(root, 'gone/link'), 'junction');
  for (const name of ['gone', 'never']) remove(join(root, name));
  expect(fs.readdirSync(root, { recursive: true })).toEqual(['kept', join('kept', 'file')]);
});

test('a folder is removed once the file that another program held has gone from it', () => {
  const root = folderWith({ 'gone/file': '' });
  spy('rmdirSync').mockImplementationOnce(failure('ENOTEMPTY')).mockImplementationOnce(failure('EBUSY'));
  remove(join(root, 'gone'));
  expect(fs.readdirSync(root)).toEqual([]);
});

test.each([
  ['EPERM', 5],
  ['EXDEV', 0],
])('a move that keeps failing with %s is given up after %d seconds', (code, seconds) => {
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  spy('renameSync').mockImplementation(failure(code));
  expect(() => rename('a', 'b')).toThrow(code);
  expect(wait.mock.calls.reduce((total, call) => total + call[3], 0) / 1000).toBeCloseTo(seconds, 0);
});

describe.each(['EISDIR', 'UNKNOWN', 'ENOENT'])('where the native realpath fails with %s', (code) => {
  test('links are still followed, and a circle of them is still an error', () => {
    const root = fs.realpathSync(folderWith({ 'real/file': '' }));
    fs.symlinkSync(join(root, 'real'), join(root, 'link'), 'junction');
    fs.symlinkSync(join(root, 'circle'), join(root, 'circle'), 'junction');
    vi.spyOn(fs.realpathSync, 'native').mockImplementation(failure(code));
    for (const name of ['file', 'not/yet']) expect(realPath(join(root, 'link', name))).toBe(join(root, 'real', name));
    expect(() => realPath(join(root, 'circle'))).toThrow('ELOOP');
  });
});
