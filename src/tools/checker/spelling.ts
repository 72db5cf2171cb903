import { isPlainObject } from '../../core/base/index.js';
import { beginsLikeJson } from '../../core/config/index.js';
import { HIVE } from '../../core/registry/index.js';
import { ATTRIBUTES, diagnoseAttribute, meantBy } from '../diagnosis/attributes.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { distance } from '../diagnosis/nearest.js';
import { BEHAVIORS } from '../options/behaviors.js';
import { overridesOf } from './activation.js';
import { DEFINITIONS } from './definitions.js';
import { type Attribute, type Markup, descendantsOf } from './markup.js';
import { checkValue } from './value.js';

const TAGS = [...Object.keys(BEHAVIORS), HIVE];
/** The name of a definition in an inline script, or a `memberAttr`. */
const DECLARATION = /\b(?:name|memberAttr)(?:["']|&quot;)?\s*:\s*(?:["'`]|&quot;)(be-[\w-]+)/g;

/** Tells a slip in one of our names from the name of someone else's behavior. */
export class Spelling {
  private readonly allowed: Set<string>;
  private readonly activators = new Set<string>();

  constructor(markup: Markup, allowed: string[]) {
    this.allowed = new Set([...ATTRIBUTES, HIVE, ...allowed.map((name) => name.toLowerCase())]);
    for (const [, name] of markup.text.matchAll(DECLARATION)) this.allowed.add(name!);
    for (const element of descendantsOf(markup.root, () => true)) {
      if (!element.tagName.startsWith('be-')) continue;
      this.activators.add(element.tagName);
      for (const { ifWantsToBe } of Object.values(overridesOf(element)))
        if (ifWantsToBe) this.allowed.add(`be-${ifWantsToBe.toLowerCase()}`);
    }
  }

  checkAttribute({ name: written, value }: Attribute, tag: string): Finding | undefined {
    const isTaken = (name: string) => this.allowed.has(name) || this.activators.has(name);
    const misnomer = !this.allowed.has(written) && diagnoseAttribute(written, isTaken);
    if (!misnomer) return undefined;
    const { finding, meant, isSlip } = misnomer;
    const isSure = meant && (isSlip || hasOptionsOf(meant, value, tag));
    return isSure ? { ...finding, severity: 'error' } : finding;
  }

  checkTag(tag: string): Finding | undefined {
    const meant = tag.startsWith('be-') && !this.allowed.has(tag) && meantBy(tag, TAGS);
    if (!meant || distance(tag, meant) > 1) return undefined;
    return warning('unknown-behavior', `unknown activator <${tag}>`, `Did you mean <${meant}>?`);
  }
}

/** Whether the value is made of that behavior's own options. Any map would fit a map of bindings. */
function hasOptionsOf(behavior: string, text: string, tag: string): boolean {
  const definition = DEFINITIONS.find(({ name }) => name === behavior);
  const shape = BEHAVIORS[behavior];
  const forms = shape?.kind === 'union' ? shape.members : [shape];
  if (!definition || !shape || !beginsLikeJson(text)) return false;
  if (!forms.some((form) => form?.kind === 'options')) return false;
  const { value, findings } = checkValue(text, definition, shape, tag);
  return isPlainObject(value) && Object.keys(value).length > 0 && !findings.length;
}
