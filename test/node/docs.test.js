import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { brokenLinksIn, examplesIn, pagesIn } from './support/markdown.js';

describe('the docs', () => {
  it('link only to files and headings that exist', () => assert.deepEqual(brokenLinksIn(root), []));

  it('put attributes in double quotes, except where strict JSON is the subject', () => {
    const hasSingleQuotes = (page) =>
      examplesIn(page, 'html').some((markup) => /\s[\w-]+='/.test(markup));
    assert.deepEqual(pagesIn(root).filter(hasSingleQuotes), [
      'docs/from-the-originals.md',
      'docs/server-rendering.md',
    ]);
  });
});
