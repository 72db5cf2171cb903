import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const withGlobals = (files, names, ignores = []) => ({
  files,
  ignores,
  languageOptions: { globals: names },
});

/** The folders of the core, lowest first. Each may import those before it. */
const LAYERS = [
  'base',
  'dom',
  'messages',
  'updates',
  'ownership',
  'config',
  'behavior',
  'expression',
  'watching',
  'controls',
  'resolver',
  'writer',
  'registry',
  'state',
  'range',
  'actions',
  'transform',
  'inspection',
];

const forbid = (files, ...patterns) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: patterns.map(([regex, message]) => ({ regex, message })) },
    ],
  },
});
const PAST_A_FACE = [
  `(^\\./|core/)(${LAYERS.join('|')})/(?!index\\.js$)`,
  'Import a folder of the core through its index.ts.',
];
const TOOLS = ['(^|/)tools/', 'Only the tools and their entry import the tools.'];
/** These layers work on plain data, text or the DOM, and know nothing of what is running. */
const PURE_LAYERS = ['base', 'dom', 'messages', 'config', 'expression'];
const INSIDES = [
  `(^|/)(behaviors/|core/(?!(${PURE_LAYERS.join('|')}|inspection)/))`,
  'The inspector and the warnings see the runtime only through core/inspection.',
];
const INSPECTION = ['(^|/)inspection/', 'Only the tools import core/inspection.'];

const layers = [
  forbid(['src/tools/**', 'src/inspect.ts'], PAST_A_FACE),
  forbid(['src/tools/{inspector,warnings}/**', 'src/inspect.ts'], PAST_A_FACE, INSIDES),
  { ...forbid(['src/*.ts'], PAST_A_FACE, TOOLS, INSPECTION), ignores: ['src/inspect.ts'] },
  forbid(
    ['src/behaviors/**'],
    [
      '^\\.\\./(?!\\.\\./core/\\w+/index\\.js$)',
      "A behavior imports only its own files and the faces of the core's folders.",
    ],
    INSPECTION,
  ),
  forbid(['src/core/*.ts'], PAST_A_FACE, INSPECTION, [
    '^\\.\\./',
    'The core imports nothing outside it.',
  ]),
  ...LAYERS.map((layer, index) =>
    forbid(
      [`src/core/${layer}/**`],
      [
        `^\\.\\./(?!(${LAYERS.slice(0, index).join('|')})/index\\.js$)`,
        `${layer} may import only the index.ts of a lower layer.`,
      ],
      ['^\\./index\\.js$', 'Within a folder, import the file itself.'],
    ),
  ),
];

export default defineConfig(
  globalIgnores(['dist/', 'site/']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
  layers,
  withGlobals(['*.mjs', 'scripts/**', 'test/support/server/**'], globals.nodeBuiltin),
  withGlobals(['demo/**/*.{js,mjs}'], globals.browser),
  withGlobals(
    ['test/browser/**', 'test/support/**'],
    { ...globals.browser, ...globals.mocha, testRun: 'readonly' },
    ['test/support/server/**'],
  ),
  // These run in Node, and hand functions to a page.
  withGlobals(['test/node/**', 'test/integration/**', 'bench/**/*.{js,mjs}'], {
    ...globals.nodeBuiltin,
    ...globals.browser,
  }),
);
