import { deflateSync } from 'node:zlib';
import { STRICT_POLICY, eventually, textsOf } from '../inspector/support.js';
import { useSite } from '../support/browser.js';

export { eventually, textsOf };

/** The fragment as its documentation describes it, made with none of the playground's code. */
export function fragmentOf(value) {
  return `#v1=${deflateSync(JSON.stringify(value)).toString('base64url')}`;
}

/** Returns a function that opens the playground, by default under the strict policy. */
export function usePlayground(serverOptions = { headers: STRICT_POLICY }) {
  const site = useSite(serverOptions);
  async function open(fragment = '', options) {
    const { page, problems } = await site.open(`/demo/playground/${fragment}`, options);
    const shown = () => page.locator('#stage[aria-busy=false]').waitFor();
    await shown();
    return {
      page,
      problems,
      shown,
      result: page.frameLocator('#stage iframe:not(.loading)'),
      lists: (selector, expected) => eventually(() => textsOf(page.locator(selector)), expected),
      async write(label, text) {
        await page.getByLabel(label).fill(text);
        await shown();
      },
      async pick(title) {
        const old = await page.locator('iframe').elementHandle();
        await page.getByLabel('Example').selectOption(title);
        await page.waitForFunction((frame) => !frame.isConnected, old);
      },
    };
  }
  return { open, site };
}

/** Takes the problems that a test provoked, and leaves any other to fail it. */
export async function takeProblems(problems, pattern) {
  await eventually(() => problems.some((problem) => pattern.test(problem)), true);
  problems.push(...problems.splice(0).filter((problem) => !pattern.test(problem)));
}
