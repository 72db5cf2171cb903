// Same-origin pages made up by a test, for frames and fetches. They are served exactly as given, so
// they load the library by URL: /lib/be-kit.js, or /lib-copy/be-kit.js for a second copy.

/** WebKit parses nothing until it has this many bytes. HTML ignores leading spaces. */
const PADDING = ' '.repeat(512);

async function send(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${url} answered ${response.status}`);
  return response.text();
}

/** Resolves to the URL of a response with this body. It is HTML unless `headers` has a Content-Type. */
export function servePage(html, headers = {}) {
  return send('POST', '/pages', { headers, chunks: [html] });
}

/**
 * Resolves to a page that stays loading until `end()`. Await each `write`: it resolves once the server
 * has sent the chunk, which may be before the browser has parsed it.
 */
export async function streamPage(headers = {}) {
  const url = await send('POST', '/pages', { headers, chunks: [PADDING], open: true });
  return {
    url,
    write: (chunk) => send('PUT', `${url}/chunks`, { chunks: [chunk], open: true }),
    end: (chunk = '') => send('PUT', `${url}/chunks`, { chunks: [chunk] }),
  };
}
