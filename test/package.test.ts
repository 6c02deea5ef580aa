import { satisfies, subset } from 'semver';
import { expect, test } from 'vitest';
import { project, readJson } from './support/files.js';

const { node } = readJson(project('package.json')).engines;

test('no Node is admitted that lacks zlib.crc32, which came in 20.15 and 22.2', () => {
  const admitted = ['20.14.0', '20.19.0', '21.7.3', '22.1.0', '22.12.0', '24.0.0'].filter((each) =>
    satisfies(each, node),
  );
  expect(admitted).toEqual(['20.19.0', '22.12.0', '24.0.0']);
});

test('every dependency runs on every Node that is admitted', () => {
  const { packages } = readJson(project('package-lock.json'));
  const narrower = Object.entries(packages).filter(
    ([, { dev, engines }]) => !dev && !subset(node, engines?.node ?? '*'),
  );
  expect(narrower.map(([name]) => name)).toEqual([]);
});
