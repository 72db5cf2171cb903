import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/lib/project.mjs';

const eslint = new ESLint({
  cwd: root,
  ruleFilter: ({ ruleId }) => ruleId === 'no-restricted-imports',
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

describe('the layers', () => {
  for (const [filePath, allowed, ...forbidden] of [
    [
      'src/core/resolver/a.ts',
      '../expression/index.js',
      '../expression/parser.js',
      '../writer/index.js',
      '../define.js',
    ],
    ['src/core/base/a.ts', './case.js', '../dom/index.js', './index.js'],
    ['src/core/a.ts', './registry/index.js', './registry/roots.js', '../tools/options/shape.js'],
    [
      'src/behaviors/bound/a.ts',
      '../../core/writer/index.js',
      '../../core/writer/write.js',
      '../switched/chain.js',
    ],
    ['src/tools/checker/a.ts', '../../core/config/index.js', '../../core/config/json.js'],
    ['src/a.ts', './core/define.js', './tools/options/shape.js'],
    ['src/core/inspection/a.ts', '../transform/index.js', '../resolver/binding.js'],
    ['src/core/transform/a.ts', '../actions/index.js', '../inspection/index.js'],
    ['src/core/a.ts', './state/index.js', './inspection/index.js'],
    ['src/behaviors/bound/a.ts', '../../core/state/index.js', '../../core/inspection/index.js'],
    ['src/a.ts', './core/registry/index.js', './core/inspection/index.js'],
    ...['inspector', 'warnings'].flatMap((tool) => [
      [
        `src/tools/${tool}/a.ts`,
        '../../core/inspection/index.js',
        '../../core/inspection/bindings.js',
        '../../core/resolver/index.js',
        '../../core/registry/index.js',
        '../../behaviors/bound/bound.js',
      ],
      [
        `src/tools/${tool}/a.ts`,
        '../../core/expression/index.js',
        '../../core/ownership/index.js',
        '../../core/updates/index.js',
        '../../core/api.js',
      ],
    ]),
  ]) {
    it(`let ${filePath} import ${allowed}, but not ${forbidden.join(' or ')}`, async () => {
      const text = [allowed, ...forbidden].map((path) => `import '${path}';`).join('\n');
      const [{ messages }] = await eslint.lintText(text, { filePath });
      assert.deepEqual(
        messages.map(({ line }) => line - 2),
        [...forbidden.keys()],
      );
    });
  }
});
