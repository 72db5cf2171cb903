// Any custom element is taken for a control. One with no `value` just gains a property that nothing reads.
import { HOSTISH, attributeOf, isConnected, isElement } from '../../core/dom/index.js';
import { From } from '../../core/expression/index.js';
import {
  type SourceView,
  awaitedTag,
  behaviorOn,
  hasProperty,
  isCustomControl,
  whenDefined,
} from '../../core/inspection/index.js';
import { afterGrace } from './grace.js';
import { warnAt } from './warn.js';

/** In the text of a class: a field, a use of the property, or properties that it makes as it runs. */
const MAY_HAVE_VALUE =
  /\bthis(\.|,\s*["'])value\b|[;{}]\s*value\s*[=;}]|\b(defineProperty|defineProperties|assign)\(\s*this\b/;

const written = new WeakSet<Element>();
/** Those whose `value` is state for other markup. */
const read = new WeakSet<Element>();

/** Comes before the write, after which the element has the property in any case. */
export function noteValueWrite(owner: object): void {
  if (!isElement(owner) || written.has(owner) || !isCustomControl(owner)) return;
  written.add(owner);
  if (awaitedTag(owner)) whenDefined(owner, reviewLater);
  else if (!hasProperty(owner, 'value')) reviewLater(owner);
}

export function noteValueRead({ source: { from, path }, element }: SourceView): void {
  if (element && (path ? path[0] === 'value' : from !== From.Self)) read.add(element);
}

function reviewLater(element: Element): void {
  afterGrace(element, () => review(element));
}

function review(element: Element): void {
  if (!isConnected(element) || !isCustomControl(element)) return;
  if (read.has(element) || attributeOf(element, HOSTISH) !== null) return;
  const classes = classesOf(element);
  if (classes.some((one) => 'value' in one.prototype || MAY_HAVE_VALUE.test(String(one)))) return;
  const behavior = ['be-bound', 'be-observant'].find((name) => behaviorOn(element, name));
  const problem = 'the element has no "value" property, so what is written there does nothing';
  warnAt(element, behavior ?? 'be-kit', problem, adviceFor(element, classes, behavior));
}

function adviceFor(
  element: Element,
  classes: CustomElementConstructor[],
  behavior?: string,
): string {
  const settable = classes.flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype as object))
      .filter(
        ([name, descriptor]) => 'set' in descriptor && !!descriptor.set && !name.startsWith('_'),
      )
      .map(([name]) => name),
  );
  const { observedAttributes = [] } = element.constructor as { observedAttributes?: string[] };
  if ([...observedAttributes].includes('value'))
    return 'It takes an attribute. Write be-observant="attr.value: …".';
  settable.push(...Object.keys(element).filter((name) => !/^(_|value$)/.test(name)));
  if (behavior !== 'be-bound' && !settable.length) {
    settable.push(...[...observedAttributes].map((name) => `attr.${name}`));
    // Text would replace what the element has put there.
    if (!element.firstElementChild) settable.push('textContent');
  }
  const choices = settable.length > 1 ? ` It has ${settable.slice(0, 12).join(', ')}.` : '';
  if (behavior === 'be-bound')
    return `Name the property, as in be-bound="…, prop: ${settable[0] ?? 'name'}".${choices}`;
  return `Name the target, as in be-observant="${settable[0] ?? 'name'}: …".${choices}`;
}

/** Its own class and those that it extends, short of the browser's. */
function classesOf(element: Element): CustomElementConstructor[] {
  const classes: CustomElementConstructor[] = [];
  let at = element.constructor as CustomElementConstructor | null;
  for (; at?.prototype && at.name !== 'HTMLElement'; at = Reflect.getPrototypeOf(at) as typeof at)
    classes.push(at);
  return classes;
}
