import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { attempt, useTempFolder, writeFiles } from '../node/support/workspace.js';
import { blockOf, folder } from './support.js';

describe('a project that tests its markup with Vitest', () => {
  const temp = useTempFolder();
  const project = join(temp, 'project');
  before(() => {
    symlinkSync(join(folder, 'node_modules'), join(temp, 'node_modules'), 'junction');
    for (const path of ['dist', 'package.json'])
      cpSync(join(root, path), join(project, 'node_modules/be-kit', path), { recursive: true });
    cpSync(join(folder, 'vitest'), project, { recursive: true });
    writeFiles(project, {
      'package.json': '{"type": "module"}',
      'docs.spec.js': blockOf('other-libraries.md', "from 'vitest'"),
    });
  });

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`runs every behavior, and the example in the docs, under ${environment}`, async () => {
      const vitest = join(folder, 'node_modules/vitest/vitest.mjs');
      const report = join(temp, `${environment}.json`);
      const options = [
        '--environment',
        environment,
        '--reporter=default',
        '--reporter=json',
        `--outputFile=${report}`,
      ];
      const { status, output } = await attempt(project, process.execPath, [
        vitest,
        'run',
        ...options,
      ]);
      assert.equal(status, 0, output);
      // Not even while the environment is being taken down.
      assert.doesNotMatch(output, /Error/);
      const { testResults, numPassedTests, numTotalTests } = JSON.parse(
        readFileSync(report, 'utf8'),
      );
      assert.deepEqual([testResults.length, numPassedTests], [2, numTotalTests]);
    });
  }
});
