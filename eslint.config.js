import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LOADED_ON_DEMAND = ['^csv-parse/', '^(decimal.js|fastest-levenshtein|iconv-lite|re2js|saxes|xmlbuilder2|yauzl)$'];

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/*.js']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, linterOptions: { reportUnusedDisableDirectives: 'error' } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['packages/*/{src,app}/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: 'error',
      // Libraries that load on demand are named in a `require`, which bundlers follow: see `loadLibrary`.
      '@typescript-eslint/no-require-imports': ['error', { allow: LOADED_ON_DEMAND }],
    },
  },
);
