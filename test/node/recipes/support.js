// Serves the code blocks of docs/recipes.md as a reader would paste them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import axe from 'axe-core';
import { root } from '../../../scripts/lib/project.mjs';
import { useSite } from '../support/browser.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const LIBRARY = '/dist/dev/be-kit.js';
/** Only catches a hang. */
const PATIENCE = 30_000;

const sections = readFileSync(join(root, 'docs/recipes.md'), 'utf8').split(/^## /m).slice(1);

/** Each recipe's `html`, `js` and `css`, by its heading. */
export const recipes = new Map(
  sections.map((section) => {
    const blocks = [...section.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
    return [section.split('\n')[0], Object.fromEntries(blocks.map((block) => block.slice(1)))];
  }),
);

function routesFor(name, { html, js = '', css = '' }) {
  const base = `/${encodeURIComponent(name)}`;
  return {
    [`${base}.css`]: css,
    // An import map is an inline script, which the policy forbids.
    [`${base}.js`]: js.replaceAll("from 'be-kit'", `from '${LIBRARY}'`),
    [`${base}.html`]: `<!doctype html><html lang="en"><title>${name}</title>
      <link rel="stylesheet" href="${base}.css">
      <script type="module" src="${LIBRARY}"></script>
      <script type="module" src="${base}.js"></script>
      <main><h1>${name}</h1><p><a href="#">Before</a></p>${html}<p><a href="#">After</a></p></main>`,
  };
}

function together() {
  const all = (language) => [...recipes.values()].map((recipe) => recipe[language] ?? '').join('');
  const [imports] = /^import .*$/m.exec(all('js'));
  return { html: all('html'), css: all('css'), js: imports + all('js').replaceAll(imports, '') };
}

/** Runs in the page. A warning becomes an error, which fails the test. */
function forbidWarnings() {
  console.warn = console.error;
}

/**
 * Like `useSite`. Gives a function that opens a recipe by its heading, or all of them as "All".
 * `beforeLoad` runs in the page ahead of its scripts; the other options are Playwright's.
 */
export function useRecipes(moreRoutes) {
  const pages = [...recipes, ['All', together()]].map((entry) => routesFor(...entry));
  const site = useSite({
    headers: { 'Content-Security-Policy': POLICY },
    routes: Object.assign({ '/blank.html': '<!doctype html>' }, ...pages, moreRoutes),
  });
  return async (name, { beforeLoad, ...options } = {}) => {
    const { page, problems } = await site.open('/blank.html', options);
    await page.context().addInitScript(forbidWarnings);
    if (beforeLoad) await page.addInitScript(beforeLoad);
    await page.goto(`${site.origin}/${encodeURIComponent(name)}.html`);
    await settle(page);
    return { page, problems };
  };
}

export function settle(page) {
  return page.evaluate(async (library) => (await import(library)).settled(), LIBRARY);
}

/** Waits for `read` to give the value. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE;
  let actual;
  while (!isDeepStrictEqual((actual = await read()), expected) && Date.now() < deadline)
    await new Promise((resolve) => setTimeout(resolve, 20));
  assert.deepEqual(actual, expected);
}

/** Waits for the focus to be on the element with that label or text. */
export function expectFocus(page, name) {
  const read = () => {
    const element = document.activeElement;
    return (element.labels?.[0] ?? element).textContent.trim();
  };
  return eventually(() => page.evaluate(read), name);
}

/** Presses each key, and expects the focus on the name beside it. */
export async function walk(page, ...steps) {
  for (const [key, name] of steps) {
    await page.keyboard.press(key);
    await settle(page);
    await expectFocus(page, name);
  }
}

/** Runs axe-core on the page as it stands. */
export async function expectAccessible(page) {
  await settle(page);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  assert.deepEqual(found, []);
  assert.ok(passes.length > 0);
}

/** What the browser tells assistive technology of an element, implicit states included. */
export async function exposed(page, role, name) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  const node = nodes.find((one) => one.role?.value === role && one.name?.value.trim() === name);
  assert.ok(node, `no ${role} is named "${name}"`);
  const states = node.properties.map((property) => [property.name, property.value.value]);
  return { ...Object.fromEntries(states), description: node.description?.value };
}
