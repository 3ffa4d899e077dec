import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const LANGUAGE_FOLDERS = ['ruri', 't3x', 'cl', 'ring', 'pir'];
const ABOVE_LANGUAGES = ['cli', 'plugins', 'pipeline.js', 'options.js'];

/** Imports point one way. For each part, the folders and files that it may not import. */
const FORBIDDEN = {
  'lib/structures/**': [...ABOVE_LANGUAGES, 'languages', 'word', 'flow', 'emit', 'source'],
  'lib/source/**': [...ABOVE_LANGUAGES, 'languages', 'word', 'flow', 'emit'],
  'lib/emit/**': [...ABOVE_LANGUAGES, 'languages', 'word', 'flow'],
  'lib/flow/**': [...ABOVE_LANGUAGES, 'languages', 'word'],
  'lib/word/**': [...ABOVE_LANGUAGES, 'languages'],
  'lib/*.ts': ['cli', 'plugins'],
  ...Object.fromEntries(
    LANGUAGE_FOLDERS.map((own) => [
      `lib/languages/${own}/**`,
      [...ABOVE_LANGUAGES, ...LANGUAGE_FOLDERS.filter((other) => other !== own)],
    ]),
  ),
  'runtime/{host,libc}/**': ['lib', 'word', 'ring', 'parrot'],
  'runtime/word/**': ['lib', 'ring', 'parrot'],
  'runtime/ring/**': ['lib', 'word', 'parrot'],
  'runtime/parrot/**': ['lib', 'word', 'ring'],
};

const layers = Object.entries(FORBIDDEN).map(([files, targets]) => {
  const patterns = [
    {
      regex: `^(\\.\\.?/)+(${targets.join('|')})(/|$)`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
    { regex: '^node:', message: 'This code also runs in a browser.' },
  ];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['**/dist', '.tap', 'tap-snapshots'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      // Sources and strings are bytes, so patterns name control characters on purpose.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  ...layers,
  {
    files: ['runtime/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'replaceAll', message: 'V8 can abort on a long text: see host/long-text.ts.' },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
);
