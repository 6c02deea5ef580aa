import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importDirection } from './test/support/import-direction.js';

const WINDOWS = 'It fails on Windows. Use pipeline/io/output/file-system.ts, or realPath in paths.ts.';
const UNSAFE_CALLS = '/^(rm|rename|realpath)(Sync)?$/';

/**
 * A file may import from its own folder, and from the layers before it, types included. A layer that ends in a slash is
 * the files that lie directly in that folder. In one that ends in a star, no folder may import from another.
 */
const LAYERS = [
  ...[
    '',
    'life',
    'formula',
    'basis',
    'worksheet',
    'pensions',
    'model',
    'fund',
    'brazil',
    'gain-loss',
    'statement',
    'experience',
    'forecast',
  ].map((name) => `src/${name}`),
  'src/index',
  'pipeline/messages',
  ...['', 'workers', 'input', 'output', 'workbook', 'tables', 'run-folder'].map((name) => `pipeline/io/${name}`),
  // A config holds the roster's settings, and so comes after it.
  ...['roster', 'config', 'service-tables', 'valuation', 'reports', 'runs', 'comparison', 'study', 'forecast'].map(
    (name) => `pipeline/stages/${name}`,
  ),
  'pipeline/run',
  'pipeline/commands/',
  // A history is made of comparisons.
  'pipeline/commands/compare',
  'pipeline/commands/*',
  'pipeline/',
];

export default defineConfig(
  { ignores: ['dist', 'out', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['test/bench/**'], languageOptions: { globals: { console: false, performance: false, process: false } } },
  // This is how TypeScript imports in a CommonJS file.
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }] } },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**', 'pipeline/**'],
    plugins: { layout: { rules: { 'import-direction': importDirection } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'layout/import-direction': ['error', ...LAYERS],
    },
  },
  {
    files: ['pipeline/**'],
    ignores: ['pipeline/io/output/file-system.ts', 'pipeline/io/output/paths.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `ImportDeclaration[source.value=/^(node:)?fs/] ImportSpecifier[imported.name=${UNSAFE_CALLS}]`,
          `MemberExpression[property.name=${UNSAFE_CALLS}]`,
          'CallExpression:matches([callee.name=/^mkdir/], [callee.property.name=/^mkdir/]) Property[key.name="recursive"]',
        ].map((selector) => ({ selector, message: WINDOWS })),
      ],
    },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*', '**/pipeline/**'], message: 'src/ is pure: no files, clock or threads.' }] },
      ],
    },
  },
);
