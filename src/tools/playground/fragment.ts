// Shared links are a stored format. `v1=` is followed by the JSON `{"markup": …, "state": …}` in
// UTF-8, compressed as zlib, in base64url. Another layout takes another number, and this one stays.
import { isPlainObject } from '../../core/base/index.js';
import type { Sketch } from './sketch.js';

const VERSION = '1';
/** In bytes. A short link can unpack to a thousand times its length. */
const MAX_SIZE = 1_000_000;

const DAMAGED = 'This link is damaged: part of it may have been cut off when it was copied.';
const TOO_NEW = 'This link was made by a newer release of be-kit than this playground.';
const TOO_LARGE = 'A link cannot hold more than 1 MB of markup and state.';

/** Its message is for the user. */
export class LinkError extends Error {}

export async function toFragment({ markup, state }: Sketch): Promise<string> {
  const json = new Blob([JSON.stringify({ markup, state })]);
  if (json.size > MAX_SIZE) throw new LinkError(TOO_LARGE);
  const packed = await collect(json.stream().pipeThrough(new CompressionStream('deflate')));
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  return `#v${VERSION}=${btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function fromFragment(fragment: string): Promise<Sketch> {
  // Mail and chat programs may escape the equals sign.
  const [, version, payload] = /^#v(\d+)(?:=|%3D)(.*)$/i.exec(fragment) ?? [];
  if (Number(version) > Number(VERSION)) throw new LinkError(TOO_NEW);
  if (version !== VERSION) throw new LinkError(DAMAGED);
  const value = await unpack(payload!).catch((cause: unknown) => {
    throw cause instanceof LinkError ? cause : new LinkError(DAMAGED, { cause });
  });
  const { markup, state = '' } = isPlainObject(value) ? value : {};
  if (typeof markup !== 'string' || typeof state !== 'string') throw new LinkError(DAMAGED);
  return { markup, state };
}

/** zlib ends in a checksum, so a changed or missing character fails here. */
async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]);
  const json = await collect(packed.stream().pipeThrough(new DecompressionStream('deflate')));
  return JSON.parse(new TextDecoder().decode(json));
}

async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<ArrayBuffer> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    if ((size += step.value.length) > MAX_SIZE) throw new LinkError(TOO_LARGE);
    chunks.push(step.value);
  }
  return new Blob(chunks).arrayBuffer();
}
