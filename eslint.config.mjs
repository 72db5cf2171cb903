import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const withGlobals = (files, names, ignores = []) => ({
  files,
  ignores,
  languageOptions: { globals: names },
});

export default defineConfig(
  globalIgnores(['dist/']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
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
