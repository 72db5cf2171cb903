import { getOrCreate, isPlainObject, shared, withAdded } from '../base/index.js';
import { attributeOf, isConnected, matches, native, tagOf } from '../dom/index.js';
import { CHANNEL, Topic, publish } from '../messages/index.js';
import { mayRun } from '../updates/index.js';
import { MAX_LENGTH, parseAttribute, unshared } from '../config/index.js';
import type { Definition } from './definition.js';
import { Instance } from './instance.js';
import { forgetMark } from './marks.js';
import { type Rules, settings } from './rules.js';

/** A behavior that an element asks for. */
export interface Request {
  definition: Definition;
  attribute?: string;
  text: string;
}

export const registry = shared('instances', () => ({
  /** Only connected elements are here, so holding them strongly keeps nothing alive. */
  live: new Map<Element, Instance[]>(),
  /** Options given through `enhance`, by behavior. */
  scriptedOptions: new WeakMap<Element, Map<string, unknown>>(),
  /** Elements that the parser has not finished. */
  unfinished: new Set<Element>(),
  compiled: new Map<Definition, Map<string, unknown>>(),
  compiledLength: 0,
}));

export function instanceOf(element: Element, name: string): Instance | undefined {
  return registry.live.get(element)?.find(({ definition }) => definition.name === name);
}

/** `attributes` are the element's, or at least those of ours among them. */
export function requestsOf(
  element: Element,
  rules: Rules,
  attributes = native(element).getAttributeNames(),
): Request[] {
  const requests: Request[] = [];

  for (const attribute of attributes) {
    const rule = rules.get(attribute);
    if (
      rule &&
      !isAmong(requests, rule.definition) &&
      (!rule.upgrade || matches(element, rule.upgrade))
    ) {
      requests.push({
        definition: rule.definition,
        attribute,
        text: attributeOf(element, attribute)!,
      });
    }
  }
  const scripted = registry.scriptedOptions.get(element);
  for (const name of scripted?.keys() ?? []) {
    const definition = settings.definitions.get(name);
    if (definition && !isAmong(requests, definition)) requests.push({ definition, text: '' });
  }
  if (requests.length < 2) return requests;
  // A pattern's state is that of each of its copies.
  const isPattern =
    tagOf(element) !== 'template' &&
    requests.some(({ definition }) => definition.needsTemplate?.(element));
  return isPattern
    ? requests.filter((request) => !priorityOf(request))
    : requests.sort((one, other) => priorityOf(other) - priorityOf(one));
}

function priorityOf({ definition }: Request): number {
  return definition.statePriority ?? 0;
}

/** Starts those of the requests that set state up, ahead of the element's other behaviors. */
export function startState(element: Element, requests: Request[]): void {
  for (const request of requests.filter(priorityOf)) {
    const { name } = request.definition;
    const scripted = registry.scriptedOptions.get(element)?.get(name);
    const existing = instanceOf(element, name);
    if (existing?.text !== request.text || existing.scripted !== scripted)
      fulfil(element, request, scripted);
  }
}

function isAmong(requests: Request[], definition: Definition): boolean {
  return requests.some((request) => request.definition === definition);
}

/** Makes an element's instances agree with what it asks for now. */
export function reconcile(element: Element, requests: Request[]): void {
  const before = registry.live.get(element);
  if (before && !requests.length) return releaseElement(element, before);
  if (before) {
    const staying = before.filter(({ definition }) => isAmong(requests, definition));
    if (staying.length) registry.live.set(element, staying);
    else unregister(element);
    for (const instance of before) if (!staying.includes(instance)) instance.release();
  }
  const scripted = registry.scriptedOptions.get(element);
  for (const request of requests) {
    // An earlier behavior may have taken the element away, as a pattern.
    if (isConnected(element)) fulfil(element, request, scripted?.get(request.definition.name));
  }
}

export function releaseElement(element: Element, instances: Instance[]): void {
  unregister(element);
  for (const instance of instances) instance.release();
}

function fulfil(
  element: Element,
  { definition, attribute, text }: Request,
  scripted: unknown,
): void {
  const existing = instanceOf(element, definition.name);
  if (existing?.text === text && existing.scripted === scripted) return existing.relocate();

  const instance = existing ?? new Instance(element, definition);
  instance.attribute = attribute;
  instance.text = text;
  instance.scripted = scripted;
  try {
    // Bad options leave a running behavior as it was, so that nothing it rendered is lost.
    const options =
      scripted === undefined
        ? compileText(definition, text)
        : compileValue(definition, valueOf(instance));
    if (!existing && definition.isReady?.(element, options) === false) {
      registry.unfinished.add(element);
      return;
    }
    if (!existing) register(instance);
    if (!existing || mayRun(instance))
      instance.configure(definition.compile ? options : (unshared(options) ?? {}));
  } catch (error) {
    // Registered all the same, so that the error is reported once.
    if (!existing) register(instance);
    if (DEV) publish(CHANNEL, Topic.Configured, instance);
    instance.report(error);
  }
}

export function register(instance: Instance): void {
  registry.live.set(instance.element, withAdded(registry.live.get(instance.element), instance));
}

function unregister(element: Element): void {
  registry.live.delete(element);
  forgetMark(element);
}

/** What an instance was given: its attribute's value, with any options from script laid over it. */
export function valueOf({ definition, text = '', scripted }: Instance): unknown {
  return overlay(parseAttribute(text, definition), expandScripted(scripted, definition));
}

/** A script may give a short form in place of options. */
export function expandScripted(options: unknown, definition: Definition | undefined): unknown {
  return typeof options === 'string' && definition?.expand
    ? parseAttribute(options, definition)
    : options;
}

/** Objects merge into a new one; any other value replaces. */
export function overlay(earlier: unknown, later: unknown): unknown {
  return isPlainObject(later)
    ? { ...(isPlainObject(earlier) && earlier), ...later }
    : (later ?? earlier);
}

function compileValue(definition: Definition, value: unknown): unknown {
  return definition.compile ? definition.compile(value) : value;
}

export function compileText(definition: Definition, text: string): unknown {
  // A page that keeps bringing new texts must not grow the cache without end.
  if (registry.compiledLength > MAX_LENGTH) {
    registry.compiled.clear();
    registry.compiledLength = 0;
  }
  const cache = getOrCreate(registry.compiled, definition, () => new Map());
  return getOrCreate(cache, text, () => {
    const options = compileValue(definition, parseAttribute(text, definition));
    registry.compiledLength += text.length;
    return options;
  });
}
