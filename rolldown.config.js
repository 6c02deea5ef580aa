// Bundles the command and its worker from what tsc built, for pipeline/launch.cts. Programs that import the package
// use the modules themselves.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const STAND_INS = new Map([
  // yargs measures text only to lay out our help, which has no emoji, and compiling the pattern for them is slow.
  ['string-width', 'module.exports = (text) => text.length;'],
  // exceljs makes a zip that pipeline/reports/workbook/package.ts replaces at once. It is a quarter of the bundle.
  ['archiver', 'module.exports = () => ({ pipe() {} });'],
]);

const standIns = {
  name: 'stand-ins',
  resolveId: (id) => (STAND_INS.has(id) ? `\0${id}` : null),
  load: (id) => (id.startsWith('\0') && STAND_INS.get(id.slice(1))) || null,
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

/** Text of one byte a character is read and scanned much faster. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, files) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) if (file.code) file.code = file.code.replace(/[\x80-\uffff]/g, escaped);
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
  plugins: [...plugins, asciiOnly],
});

export default [
  bundle('cli', 'dist/pipeline/cli.js', standIns, licences),
  bundle('worker', 'dist/pipeline/valuation/worker.js'),
];
