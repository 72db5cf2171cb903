import { HOSTISH } from '../../core/dom/index.js';
import { quote } from '../../core/messages/index.js';
import { beginsLikeJson } from '../../core/config/index.js';
import { DEFINED_HOST } from '../../core/transform/index.js';
import { type Finding, warning } from './finding.js';

/** How frameworks and servers render an attribute that is merely on. */
const MERELY_ON = new RegExp(`^(|true|1|${HOSTISH}|${DEFINED_HOST})$`, 'i');

export function checkHostishValue(written: string): Finding | undefined {
  const value = written.trim();
  if (MERELY_ON.test(value)) return undefined;
  const message = `its value ${quote(value)} is ignored`;
  return warning('bad-option', message, adviceOnValue(value));
}

function adviceOnValue(value: string): string {
  if (/^(false|0|null|undefined)$/i.test(value))
    return 'The element is a host all the same. Leave the attribute out to make it none.';
  if (beginsLikeJson(value)) return 'For state, move the value to be-scoped.';
  const [, name, first] = /^([\w$]+)\s*[:=]\s*(-?\d+|true|false|null|'[^'"]*')$/.exec(value) ?? [];
  if (name) return `For state, write be-scoped="{${name}: ${first}}" in its place.`;
  return `Write ${HOSTISH} with no value. State goes in be-scoped, as in be-scoped="{count: 0}".`;
}

/** The problem and the fix, for a host whose own attribute names one of its members. */
export function describeOwnName(
  name: string,
  behavior: string,
  isHostish: boolean,
): [message: string, suggestion: string] {
  const move = isHostish
    ? `${HOSTISH} to an element around this one`
    : `${behavior} to an element inside this one`;
  // be-bound assigns only to names, and the element of a be-repeated gives way to a template.
  const mayUseSelf = !/^be-(bound|repeated)$/.test(behavior);
  return [
    `an element is not its own host, so ${quote(name)} is looked for around it`,
    mayUseSelf ? `Write $el.${name}, or move ${move}.` : `Move ${move}.`,
  ];
}
