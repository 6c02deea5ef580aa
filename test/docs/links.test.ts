import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../support/files.js';

const PAGES = ['README.md', ...readdirSync(project('docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const prose = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them from headings. */
const anchors = (path) =>
  [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf(page) {
  const text = prose(project(page)).replace(/`[^`\n]*`/g, '');
  return [...text.matchAll(/\]\((?!\w+:)([^)]+)\)/g)].map(([, link]) => {
    const [file, anchor] = link.split('#');
    return { link, anchor, path: file ? resolve(dirname(project(page)), file) : project(page) };
  });
}

const resolves = ({ path, anchor }) =>
  !relative(project(), path).startsWith('..') && existsSync(path) && (!anchor || anchors(path).includes(anchor));

it('every relative link and anchor leads somewhere in the project', () => {
  const broken = PAGES.flatMap((page) =>
    linksOf(page)
      .filter((link) => !resolves(link))
      .map(({ link }) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('the README links to every page', () => {
  const linked = linksOf('README.md').map(({ path }) => path);
  expect(PAGES.filter((page) => !linked.includes(project(page)))).toEqual(['README.md']);
});
