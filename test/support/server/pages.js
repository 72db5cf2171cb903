import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';

/** A page that may still be growing. Each reader gets the chunks so far, then the rest as they come. */
class Page {
  #headers;
  #chunks = [];
  #readers = new Set();
  #open = true;

  constructor(headers = {}) {
    this.#headers = headers;
  }

  append({ chunks = [], open = false }) {
    this.#chunks.push(...chunks);
    this.#open = open;
    for (const response of this.#readers) this.#send(response, chunks);
  }

  serve(response) {
    response.statusCode = 200;
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.setHeader('Cache-Control', 'no-store');
    // Browsers hold back the first bytes of a response whose type they may have to guess.
    response.setHeader('X-Content-Type-Options', 'nosniff');
    for (const [name, value] of Object.entries(this.#headers)) response.setHeader(name, value);
    response.flushHeaders();
    this.#readers.add(response);
    response.on('close', () => this.#readers.delete(response));
    this.#send(response, this.#chunks);
  }

  #send(response, chunks) {
    for (const chunk of chunks) response.write(chunk);
    if (this.#open) return;
    this.#readers.delete(response);
    response.end();
  }
}

/**
 * The server side of ../pages.js. POST /pages with `{headers, chunks, open}` answers with a new page's
 * URL, which any request reads. PUT `<url>/chunks` with `{chunks, open}` continues an open page.
 */
export function pagesMiddleware() {
  const pages = new Map();
  return async (context, next) => {
    const { method, path } = context;
    const page = pages.get(path.replace(/\/chunks$/, ''));
    if (method === 'POST' && path === '/pages') {
      const { headers, ...content } = await json(context.req);
      const url = `/pages/${randomUUID()}`;
      pages.set(url, new Page(headers));
      pages.get(url).append(content);
      context.body = url;
    } else if (page && path.endsWith('/chunks')) {
      page.append(await json(context.req));
      context.status = 204;
    } else if (page) {
      // Bypasses the runner, which would buffer the page and add a script to it.
      context.respond = false;
      page.serve(context.res);
    } else {
      await next();
    }
  };
}
