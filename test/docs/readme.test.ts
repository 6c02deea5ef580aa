import { expect, it } from 'vitest';
import { folderWith } from '../support/files.js';
import { follow, page } from '../support/manual.js';

it("the README's config is the one in the project, and prints what the README shows", () => {
  const [section] = page('README.md').match(/^## A valuation$.*?^## /ms);
  const [, config] = section.match(/```yaml\n(.*?)```/s);
  expect(config).toBe(page('config/short.yaml'));
  expect(section).toMatch(/```text\n.*Provision/s);
  const folder = folderWith({ 'config/short.yaml': config, 'data/roster.csv': page('data/roster.csv') });
  expect(follow(section, folder)).toEqual([0]);
});
