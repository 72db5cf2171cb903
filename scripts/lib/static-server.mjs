import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { siteFiles } from '../demo/site.mjs';
import { CommandError, root as projectRoot } from './project.mjs';

const PUBLIC_FOLDERS = ['demo', 'dist', 'docs', 'bench', 'node_modules'];
const REDIRECTS = new Set(['/', '/demo/dev', '/demo/dev/']);
/** A sandboxed frame has no origin of its own, so it needs CORS to load these modules. */
const SHARED_SCRIPT = /^\/(dist|demo)\/.*\.m?js$/;

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

function send(response, status, body, extension = '.txt') {
  response.writeHead(status, { 'Content-Type': TYPES[extension] ?? 'application/octet-stream' });
  response.end(body);
}

function redirect(response, location) {
  response.writeHead(302, { Location: location }).end();
}

/** The path in the project that a URL names, unless it is hidden or outside the public folders. */
function publicPath(pathname, folders) {
  const segments = decodeURIComponent(pathname).split('/').slice(1);
  const isHidden = (segment) => segment.startsWith('.') || /[\\\0]/.test(segment);
  if (folders.includes(segments[0]) && !segments.some(isHidden)) return segments.join('/');
}

/** Pages and scripts are made on each request, so an edit shows after a reload. */
async function madeForSite(root, path) {
  const [, folder] = /^(demo|docs)\/.*\.(html|js)$/.exec(path) ?? [];
  return folder && (await siteFiles(root, [folder])).get(path)?.();
}

async function respond(request, response, settings) {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  const route = settings.routes[pathname];
  if (typeof route === 'function') return route(request, response);
  if (route !== undefined) return send(response, 200, route, extname(pathname) || '.html');
  if (!['GET', 'HEAD'].includes(request.method)) return send(response, 405, 'Method not allowed');
  if (REDIRECTS.has(pathname)) return redirect(response, '/demo/');
  // Browsers ask for this unprompted, and log an error on a 404.
  if (pathname === '/favicon.ico') return response.writeHead(204).end();

  const path = publicPath(pathname.replace(/\/$/, '/index.html'), settings.folders);
  if (!path) return send(response, 404, 'Not found');
  if (SHARED_SCRIPT.test(pathname)) response.setHeader('Access-Control-Allow-Origin', '*');
  const made = await madeForSite(settings.root, path);
  if (made !== undefined) return send(response, 200, made, extname(path));

  const file = join(settings.root, path);
  const found = await stat(file).catch(() => undefined);
  if (!found) return send(response, 404, 'Not found');
  if (found.isDirectory()) return redirect(response, `${pathname}/${search}`);
  send(response, 200, await readFile(file), extname(file));
}

/**
 * Serves the project's public folders on loopback, by default on a free port.
 * `headers` go on every response. `routes` maps a path to a body, or to a Node request handler.
 */
export async function startServer({
  port = 0,
  headers = {},
  routes = {},
  root = projectRoot,
  folders = PUBLIC_FOLDERS,
} = {}) {
  const server = createServer((request, response) => {
    response.setHeader('Cache-Control', 'no-cache');
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    respond(request, response, { routes, root, folders }).catch((error) => {
      const isMalformed = error instanceof URIError || error.code === 'ERR_INVALID_URL';
      if (!isMalformed) console.error(error);
      if (response.headersSent) response.destroy();
      else if (isMalformed) send(response, 400, 'Bad request');
      else send(response, 500, 'Server error');
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    const cause = { EADDRINUSE: 'is in use', EACCES: 'needs more privileges' }[error.code];
    if (!cause) throw error;
    throw new CommandError(`Port ${port} ${cause}. Set PORT to another one: PORT=8080 npm start`);
  });
  return {
    address: server.address(),
    origin: `http://localhost:${server.address().port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** For programs that must be told their port in advance. */
export async function freePort() {
  const server = await startServer({ folders: [] });
  await server.close();
  return server.address.port;
}
