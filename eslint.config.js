import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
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
