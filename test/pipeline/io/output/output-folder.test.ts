import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, readJson } from '../../../support/files.js';
import { afterOneRun, contents, NEW, OLD, RECORD, run, succeed } from './writer.js';

describe('an output folder', () => {
  test('replaces the previous run, and records its own files', () => {
    const { root, dir } = afterOneRun();
    succeed({ dir, files: NEW });
    expect(contents(dir)).toEqual(NEW);
    expect(readJson(join(dir, RECORD))).toEqual({ format: 1, files: ['members.csv', 'trace/', 'trace/2.csv'] });
    expect(fs.readdirSync(root)).toEqual(['out']);
  });

  test('leaves none of the folders that it made when the run fails', () => {
    const root = folderWith();
    expect(run({ dir: join(root, 'a/b/out'), files: NEW, then: 'throw' }).stderr).toBe('Error: broken');
    expect(fs.readdirSync(root)).toEqual([]);
  });

  test("keeps the user's files, also in its own subfolders and in a copy", () => {
    const own = { 'notes.txt': 'mine', 'trace/mine.csv': 'mine', 'letters/a.txt': 'mine' };
    const { root, dir } = afterOneRun(own);
    const copy = join(root, 'cópia');
    fs.cpSync(dir, copy, { recursive: true });
    succeed({ dir: copy, files: NEW });
    expect(contents(copy)).toEqual({ ...own, ...NEW });
  });

  test('keeps a file that is saved just as the folder is replaced', () => {
    const { dir } = afterOneRun();
    succeed({ dir, files: NEW, fault: { calls: ['renameSync'], step: 3, save: join(dir, 'late.txt') } });
    expect(contents(dir)).toEqual({ ...NEW, 'late.txt': 'saved late' });
  });

  test("does not keep a rival's claim that is staked at that moment", () => {
    const { dir } = afterOneRun();
    const save = join(dir, '.lastro-here-1-machine-birth-0');
    succeed({ dir, files: NEW, fault: { calls: ['renameSync'], step: 3, save } });
    expect(contents(dir)).toEqual(NEW);
  });

  test('refuses every name that the user has taken', () => {
    const own = { 'members.csv': 'roster', trace: 'a file' };
    const dir = folderWith(own);
    const { stderr } = run({ dir, files: NEW });
    expect(stderr).toMatch(/^InputError: .*members\.csv: .*did not write it\. Move or rename.*\n.*trace: /);
    expect(contents(dir)).toEqual(own);
  });

  test('refuses to replace a previous result that the run reads', () => {
    const { dir } = afterOneRun();
    expect(run({ dir, files: NEW, inputs: [join(dir, 'rejected.csv')] }).stderr).toMatch(/rejected\.csv: .*input/);
    expect(contents(dir)).toEqual(OLD);
  });

  test('refuses a damaged record', () => {
    const dir = folderWith({ [RECORD]: '{' });
    expect(run({ dir, files: NEW }).stderr).toMatch(/^InputError: .*damaged/);
  });

  test('deletes nothing outside the folder, whatever the record says', () => {
    const record = JSON.stringify({ format: 1, files: ['../mine/a', 'link/', 'link/a'] });
    const root = folderWith({ 'mine/a': 'mine', [`out/${RECORD}`]: record });
    fs.symlinkSync('../mine', join(root, 'out/link'));
    succeed({ dir: join(root, 'out'), files: NEW });
    expect(contents(join(root, 'mine'))).toEqual({ a: 'mine' });
  });

  test('may be the working folder, which stays the same folder', () => {
    const { dir } = afterOneRun();
    const { ino } = fs.statSync(dir);
    succeed({ dir: '.', files: NEW }, dir);
    expect(contents(dir)).toEqual(NEW);
    expect(fs.statSync(dir).ino).toBe(ino);
  });

  test('may be a link, even to a folder that is not there yet', () => {
    const root = folderWith();
    fs.symlinkSync('real', join(root, 'link'));
    for (const files of [OLD, NEW]) succeed({ dir: 'link/', files }, root);
    expect(fs.readlinkSync(join(root, 'link'))).toBe('real');
    expect(contents(join(root, 'real'))).toEqual(NEW);
  });

  test('keeps the permissions of an empty folder', () => {
    const dir = folderWith();
    fs.chmodSync(dir, 0o2750);
    succeed({ dir, files: NEW });
    expect(fs.statSync(dir).mode & 0o7777).toBe(0o2750);
  });

  test('needs no right to its parent once it exists', () => {
    const root = folderWith();
    const dir = join(root, 'out');
    fs.mkdirSync(dir);
    fs.chmodSync(dir, 0o777);
    fs.chmodSync(root, 0o555);
    for (const files of [OLD, NEW]) succeed({ dir, files, unprivileged: true });
    const { stderr } = run({ dir: 'other', unprivileged: true }, root);
    fs.chmodSync(root, 0o755);
    expect(contents(dir)).toEqual(NEW);
    expect(stderr).toMatch(/^RunFailure: other: Permission is denied/);
  });

  test.each(['file', 'file/out', ''])('cannot be "%s"', (dir) => {
    const root = folderWith({ file: 'mine' });
    expect(run({ dir }, root).stderr).toMatch(/^InputError: .*(not a folder|is empty)/);
    expect(fs.readdirSync(root)).toEqual(['file']);
  });
});

describe('a single file', () => {
  test('is replaced only by a finished one, with the same permissions', () => {
    const root = folderWith({ 'a.csv': 'old' });
    const file = join(root, 'a.csv');
    fs.chmodSync(file, 0o600);
    for (const then of ['throw', 'die']) run({ file, then });
    expect(fs.readFileSync(file, 'utf8')).toBe('old');
    succeed({ file });
    expect(contents(root)).toEqual({ 'a.csv': 'new' });
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  });

  test('cannot be a folder', () => {
    expect(run({ file: folderWith() }).stderr).toMatch(/^InputError: .*This is a folder/);
  });
});
