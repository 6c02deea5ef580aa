// Bundles the command and its worker from what tsc built. Node would otherwise spend longer finding and reading some
// nine hundred modules than Lastro takes to value a small fund. Programs that import the package use the modules.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** yargs measures text only to lay out our help, which has no emoji, and compiling the pattern for them is slow. */
const plainWidths = {
  name: 'plain-widths',
  resolveId: (id) => (id === 'string-width' ? '\0string-width' : null),
  load: (id) => (id === '\0string-width' ? 'export default (text) => text.length;' : null),
};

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

const common = { platform: 'node', external: ['@e965/xlsx'], checks: { eval: false } };

export default [
  {
    ...common,
    input: { lastro: 'dist/pipeline/cli.js' },
    output: { dir: 'dist/bin', cleanDir: true, comments: false },
    plugins: [plainWidths, licences],
  },
  {
    ...common,
    input: 'dist/pipeline/valuation/worker.js',
    output: { file: 'dist/worker/worker.js', comments: false },
  },
];
