const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

const isRemote = ({ protocol, hostname }) =>
  /^(http|ws)s?:$/.test(protocol) && !LOOPBACK.includes(hostname);

/** Runs in every frame, before the page's own scripts. */
function listenInPage() {
  const { addEventListener, reportPageProblem: report } = globalThis;
  addEventListener('be-error', ({ detail }) => report(`be-error: ${detail?.message}`), true);
  addEventListener(
    'securitypolicyviolation',
    (event) => report(`CSP violation: ${event.violatedDirective} ${event.blockedURI}`),
    true,
  );
}

/**
 * Opens a URL in a fresh context; `options` are Playwright's, such as `viewport`. `problems` grows by a
 * line for each uncaught error, console error, `be-error`, CSP violation, and request that would
 * leave the machine, which is also blocked.
 */
export async function openPage(browser, url, options = {}) {
  const problems = [];
  const context = await browser.newContext(options);
  await context.exposeFunction('reportPageProblem', (problem) => void problems.push(problem));
  await context.addInitScript(listenInPage);
  await context.route(isRemote, (route) => {
    problems.push(`remote request: ${route.request().url()}`);
    return route.abort();
  });
  await context.routeWebSocket(isRemote, (socket) => {
    problems.push(`remote request: ${socket.url()}`);
    return socket.close();
  });
  const page = await context.newPage();
  page.on('pageerror', (error) => problems.push(`page error: ${error.message}`));
  page.on('crash', () => problems.push('page error: crashed'));
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    problems.push(`console error: ${message.text()} (${message.location().url})`);
  });
  await page.goto(url);

  async function close() {
    // A round trip lets reports that are on their way arrive. It fails if the page is already gone.
    await page.evaluate(() => undefined).catch(() => undefined);
    await context.close();
  }
  return { page, problems, close };
}
