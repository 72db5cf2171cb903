import parseJson5 from 'json5/lib/parse.js';
import type { Trail } from '../options/walk.js';

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[{}[\],:]|[^\s{}[\],:/"']+/g;

/** Where the keys and values of a valid JSON5 text begin. The parser itself keeps no positions. */
export class Outline {
  /** Keys that their object has had before. */
  readonly duplicates: { key: string; index: number }[] = [];
  private readonly keys = new Map<string, number>();
  private readonly values = new Map<string, number>();

  constructor(text: string) {
    const trail: Trail = [];
    const seen: Set<string>[] = [];
    let expectsKey = false;
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      const last = trail.at(-1);
      if (token === ':' || token.startsWith('/')) continue;
      if (token === ',') {
        expectsKey = typeof last === 'string';
        if (typeof last === 'number') trail.splice(-1, 1, last + 1);
      } else if (token === '}' || token === ']') {
        trail.pop();
        seen.pop();
        expectsKey = false;
      } else if (expectsKey) {
        const key = keyOf(token);
        if (seen.at(-1)!.has(key)) this.duplicates.push({ key, index });
        seen.at(-1)!.add(key);
        trail.splice(-1, 1, key);
        this.keys.set(JSON.stringify(trail), index);
        expectsKey = false;
      } else {
        this.values.set(JSON.stringify(trail), index);
        expectsKey = token === '{';
        if (token !== '{' && token !== '[') continue;
        trail.push(expectsKey ? '' : 0);
        seen.push(new Set());
      }
    }
  }

  indexOf(trail: Trail, atKey?: boolean): number | undefined {
    return (atKey ? this.keys : this.values).get(JSON.stringify(trail));
  }
}

function keyOf(token: string): string {
  if (token.includes('\\')) return Object.keys(parseJson5(`{${token}:0}`) as object)[0]!;
  return /^["']/.test(token) ? token.slice(1, -1) : token;
}
