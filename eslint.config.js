import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const WINDOWS = 'It fails on Windows. Use pipeline/output/file-system.ts, or realPath in paths.ts.';
const UNSAFE_CALLS = '/^(rm|rename|realpath)(Sync)?$/';

export default defineConfig(
  { ignores: ['dist', 'out', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['test/bench/**'], languageOptions: { globals: { console: false, performance: false, process: false } } },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**', 'pipeline/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['pipeline/**'],
    ignores: ['pipeline/output/file-system.ts', 'pipeline/output/paths.ts'],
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
