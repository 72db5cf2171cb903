/** A file that cannot be read as text. */
export class Undecodable extends Error {}

/** How far into a file its encoding is looked for. */
const HEAD = 1024;

/** Reads a file by its byte-order mark, else as UTF-8 if it is that, else by its `<meta charset>`. */
export function decode(bytes: Uint8Array): string {
  const text = decodeAs(bytes, wideEncodingOf(bytes) ?? narrowEncodingOf(bytes));
  if (text.slice(0, HEAD).includes('\0'))
    throw new Undecodable('it is not text in UTF-8, UTF-16 or a code page. Save it as UTF-8');
  return text.replace(/^\uFEFF+/, '');
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, the ASCII of the markup shows as a zero in every other byte.
  const head = bytes.subarray(0, HEAD);
  const [even, odd] = [0, 1].map(
    (side) => head.filter((byte, at) => !byte && at % 2 === side).length,
  );
  if (Math.max(even!, odd!) <= head.length / 8) return undefined;
  return odd! > even! ? 'utf-16le' : 'utf-16be';
}

function narrowEncodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  // One stray byte does not outweigh the letters that are sound UTF-8.
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  const sound = beyondAscii.replaceAll('\uFFFD', '').length;
  return sound * 2 >= beyondAscii.length ? 'utf-8' : (declaredEncodingOf(bytes) ?? 'windows-1252');
}

/** The bytes have ruled Unicode out, whatever the file says of itself. */
function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD));
  const label = /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(head)?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no curly quotes. */
function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
