// This module decides whether a key of be-observant names a property, an attribute or a class, when
// no `as` option says so.
import { getOrCreate, isList, isObject, toText } from '../base/index.js';
import {
  ADDED_CLASSES,
  HOSTISH,
  attributeOf,
  isCustom,
  isPlatformProperty,
  native,
} from '../dom/index.js';
import { awaitedTag } from '../watching/index.js';
import {
  isBooleanAttribute,
  isTokenHeld,
  keywordsOf,
  writeAttribute,
  writeTokens,
} from './attributes.js';
import { TARGET_KINDS, type Target, compileTarget } from './targets.js';

const SVG = 'http://www.w3.org/2000/svg';

/** Matches the global attributes whose property has a different spelling or does not exist. */
const GLOBAL_ATTRIBUTE =
  /^(accesskey|contenteditable|enterkeyhint|exportparts|inputmode|item(id|prop|ref|scope|type)|tabindex|writingsuggestions)$/;
/** Matches attributes like those in `GLOBAL_ATTRIBUTE` that only some elements have. */
const ELEMENT_SPECIFIC_ATTRIBUTE =
  /^(allowfullscreen|(col|row)span|(command)?for|crossorigin|datetime|dirname|disabled|fetchpriority|form(action|enctype|method|target)|image(sizes|srcset)|(is|use)map|(max|min)length|(form)?novalidate|playsinline|popovertarget(action)?|readonly|referrerpolicy)$/;

/** Caches the results of `assignabilityOf`, by prototype and by property name. */
const assignabilityCache = new WeakMap<object, Map<string, boolean | null>>();

/**
 * Returns the target for a key, and the key without its `class.` or `attr.` prefix. `deferIfInUse`
 * needs that name to recognize `disabled` and the like.
 */
export function keyTarget(key: string): [name: string, target: Target] {
  const [, prefix, name] = /^(class|attr)\.(.+)$/.exec(key) ?? [];
  if (name) return [name, prefix === 'class' ? TARGET_KINDS.class(name) : plainAttribute(name)];
  if (key === 'class') return [key, CLASSES];
  const property = compileTarget(key);
  if (key.includes('.') || key === 'textContent' || key === 'dataset') return [key, property];

  const attribute = plainAttribute(key === 'className' ? 'class' : key);
  const isGlobalAttribute = key.includes('-') || GLOBAL_ATTRIBUTE.test(key);
  const isSpecificAttribute = ELEMENT_SPECIFIC_ATTRIBUTE.test(key);
  const targetOf = (owner: object, value?: unknown) => {
    const element = owner as Element;
    const isAssignable = assignabilityOf(element, key);
    if (isAssignable !== null) return isAssignable ? property : attribute;
    if (isGlobalAttribute) return attribute;
    const mayBeAttribute =
      isSpecificAttribute || (native(element).namespaceURI === SVG && !isObject(value));
    // A `data-is-hostish` element takes any name as a state property, and a custom element that is
    // not defined yet may get the property from its class.
    const isState = () => attributeOf(element, HOSTISH) !== null || awaitedTag(element);
    return mayBeAttribute && !isState() ? attribute : property;
  };
  return [
    key,
    {
      read: (element) => targetOf(element).read(element),
      write: (element, value, always) => targetOf(element, value).write(element, value, always),
    },
  ];
}

/**
 * Returns whether the property can be assigned, or `null` if there is no such property. A built-in
 * property is looked up on the prototype, because watching it adds a setter to the element itself.
 */
function assignabilityOf(element: Element, name: string): boolean | null {
  const isForm = native(element) !== element;
  const mayHaveOwn = !isForm && (isCustom(element) || !isPlatformProperty(element, name));
  if (mayHaveOwn && Object.hasOwn(element, name)) return true;
  const prototype = (isForm ? HTMLFormElement : element.constructor).prototype as object;
  const known = getOrCreate(assignabilityCache, prototype, () => new Map());
  return getOrCreate(known, name, () => {
    for (let at: object | null = prototype; at; at = Reflect.getPrototypeOf(at)) {
      const descriptor = Object.getOwnPropertyDescriptor(at, name);
      if (descriptor) return !!(descriptor.set ?? descriptor.writable);
    }
    return null;
  });
}

function plainAttribute(name: string): Target {
  const hasKeywords = !!keywordsOf(name);
  return {
    read: (element) => attributeOf(element as Element, name),
    write(owner, value) {
      const element = owner as Element;
      if (!hasKeywords && isBooleanAttribute(element, name) && value !== 'until-found')
        value = value ? '' : null;
      writeAttribute(element, name, value === false && !hasKeywords ? null : value);
    },
  };
}

/** The target for the key `class`. It removes only the classes that it has added itself. */
const CLASSES: Target = {
  track: (value) => collectClasses(value, true, new Map()),
  read: (element) => attributeOf(element as Element, ADDED_CLASSES) ?? '',
  write(owner, value) {
    const element = owner as Element;
    const before = attributeOf(element, ADDED_CLASSES)?.match(/\S+/g) ?? ([] as string[]);
    const wanted = new Map(before.map((name) => [name, false]));
    collectClasses(value, true, wanted);
    const added: string[] = [];
    for (const [name, isOn] of wanted) {
      // A class that the element already had is not recorded, so that it is never removed later.
      const wasAddedByPage =
        isOn &&
        !before.includes(name) &&
        native(element).classList.contains(name) &&
        !isTokenHeld(element, 'classList', name);
      if (wasAddedByPage) continue;
      if (isOn) added.push(name);
      writeTokens(element, 'classList', [name], isOn, 'class');
    }
    writeAttribute(element, ADDED_CLASSES, added.join(' ') || null);
  },
};

/**
 * Collects class names from a string, a list, or an object that maps names to on or off. A name
 * that is given as both on and off is on.
 */
function collectClasses(value: unknown, isOn: boolean, wanted: Map<string, boolean>): void {
  if (isList(value)) for (const member of value) collectClasses(member, isOn, wanted);
  else if (isObject(value))
    for (const [names, flag] of Object.entries(value)) collectClasses(names, !!flag, wanted);
  else if (value && value !== true)
    for (const name of toText(value).match(/\S+/g) ?? [])
      wanted.set(name, isOn || !!wanted.get(name));
}
