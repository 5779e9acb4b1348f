// No rule here needs type information: tsc checks types, and linting a file stays quick.
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', 'site', 'coverage', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', 450],
      'no-warning-comments': ['error', { terms: ['todo', 'fixme'] }],
      'prefer-const': ['error', { destructuring: 'all', ignoreReadBeforeAssign: true }],
      // `{}` is the props type of a widget that has none, and a walk up a tree starts at `this`.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-this-alias': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  // Scripts run in Node, and send functions to the pages that they drive.
  { files: ['**/*.{js,mjs,jsx}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'PrivateIdentifier', message: 'Const-equality cannot see a #private field. Use `private`.' },
      ],
    },
  },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name=/^(test|it|describe)$/][property.name=/^(only|skip|skipIf|todo)$/]',
          message: 'Every test runs, every time.',
        },
      ],
    },
  },
);
