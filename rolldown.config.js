// Bundles the command and its workers from what tsc built, for pipeline/launch.cts. Programs that import the package
// use the modules themselves.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const licences = {
  name: 'licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
    );
    const notices = [...new Set(folders)].map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
      return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join(
        '\n\n',
      );
    });
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: notices.sort().join(`\n${'-'.repeat(80)}\n`) });
  },
};

/**
 * Only a study needs these, so they stay in node_modules, and no other command parses them. A plain external import
 * would be hoisted to the bundle's start. One inside a CommonJS module waits until it is used.
 */
const ON_DEMAND = ['cephes', 'ml-matrix'];
const onDemand = {
  name: 'on-demand',
  resolveId(id, importer) {
    if (!ON_DEMAND.includes(id)) return null;
    return importer.startsWith('\0on-demand:') ? { id, external: true } : `\0on-demand:${id}.cjs`;
  },
  load: (id) => (id.startsWith('\0on-demand:') ? `module.exports = { ...require('${id.slice(11, -4)}') };` : null),
};

/** yargs measures its help with three copies of this, which take 25 ms to get ready for emoji. Ours has only letters. */
const plainWidth = {
  name: 'plain-width',
  resolveId: (id) => (id === 'string-width' ? '\0plain-width' : null),
  load: (id) =>
    id === '\0plain-width'
      ? "import { stripVTControlCharacters as bare } from 'node:util'; export default (text) => bare(text).length;"
      : null,
};

/**
 * One character beyond Latin-1 would make V8 hold the whole source in two bytes each, and take longer to load it.
 * An accent in a `String.raw` stays an escape, so keep that for patterns.
 */
const inAscii = {
  name: 'in-ascii',
  generateBundle(_, files) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) file.code &&= file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

const bundle = (name, input, ...plugins) => ({
  input,
  platform: 'node',
  checks: { eval: false, emptyImportMeta: false },
  output: {
    dir: 'dist/bundle',
    entryFileNames: `${name}.cjs`,
    cleanDir: name === 'cli',
    format: 'cjs',
    strict: true,
    codeSplitting: false,
    dynamicImportInCjs: false,
    comments: false,
  },
  plugins: [...plugins, inAscii],
});

export default [
  bundle('cli', 'dist/pipeline/cli.js', onDemand, plainWidth, licences),
  bundle('worker', 'dist/pipeline/stages/valuation/worker.js'),
  bundle('comparison-worker', 'dist/pipeline/stages/comparison/worker.js'),
];
