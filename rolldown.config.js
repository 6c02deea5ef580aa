// Bundles the command and its worker from what tsc built, for pipeline/launch.cts. Programs that import the package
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
  plugins,
});

export default [
  bundle('cli', 'dist/pipeline/cli.js', licences),
  bundle('worker', 'dist/pipeline/stages/valuation/worker.js'),
];
