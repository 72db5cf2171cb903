import { type Data, getOrCreate } from '../base/collections.js';
import { attributeOf, isControl, isCustom, isElement, native, rootOf, tagOf } from '../base/dom.js';
import { oncePerRound } from '../base/scheduler.js';
import { indexBy } from './search.js';

const SCHEMA_BOOLEAN = /^https?:\/\/schema\.org\/(True|False)$/;

export function isRadio(value: unknown): value is HTMLInputElement {
  return isControl(value) && value.type === 'radio';
}

export function holdsNumber({ type }: HTMLInputElement): boolean {
  return type === 'number' || type === 'range';
}

/** The property that holds what an element stands for. */
export function naturalProperty(source: object): string {
  if (!isElement(source) || isCustom(source)) return 'value';
  if (isControl(source)) return /checkbox|radio/.test(source.type) ? 'checked' : 'value';
  switch (tagOf(source)) {
    case 'meta':
      return 'content';
    case 'link':
      return 'href';
    case 'time':
      return 'dateTime';
    case 'data':
    case 'meter':
    case 'progress':
      return 'value';
    case 'button':
      return attributeOf(source, 'value') === null ? 'textContent' : 'value';
    default:
      return 'textContent';
  }
}

/** With `asGroup`, a radio stands for its group and gives the checked member's value. */
export function readNatural(source: object, asGroup?: boolean): unknown {
  const property = naturalProperty(source);
  const value = (native(source as Node) as unknown as Data)[property];
  if (property === 'href') {
    const [, word] = SCHEMA_BOOLEAN.exec(value as string) ?? [];
    return word ? word === 'True' : value;
  }
  if (!isControl(source)) return value;
  if (holdsNumber(source)) return value === '' ? null : Number(value);
  if (source.type === 'select-multiple') {
    return Array.from(
      (source as Element as HTMLSelectElement).selectedOptions,
      (option) => option.value,
    );
  }
  return asGroup && isRadio(source) ? (checkedRadioOf(source)?.value ?? null) : value;
}

export function checkedRadioOf(radio: HTMLInputElement): HTMLInputElement | undefined {
  const memo = radio.name ? choiceMemo(radio.name, radioScopeOf(radio)) : {};
  return (memo.checked ??= radioGroupOf(radio).filter((member) => member.checked))[0];
}

/** Lets the readers of a group share one look at it. The group's watcher clears it at a change. */
export function choiceMemo(name: string, scope: Node): { checked?: HTMLInputElement[] } {
  return oncePerRound(scope, `choice ${name}`, () => ({}));
}

export function radioScopeOf(radio: HTMLInputElement): Node {
  return radio.form ?? rootOf(radio);
}

export function radioGroupOf(radio: HTMLInputElement): HTMLInputElement[] {
  return radio.name ? radiosNamed(radio.name, radioScopeOf(radio)) : [radio];
}

/** Searches the whole root, since the `form` attribute lets a radio stand outside its form. */
export function radiosNamed(name: string, scope: Node): HTMLInputElement[] {
  const root = rootOf(scope);
  const byScope = oncePerRound(root, `radios ${name}`, () => {
    const groups = new Map<Node, HTMLInputElement[]>();
    for (const radio of indexBy('name', root).get(name) ?? []) {
      if (isRadio(radio)) getOrCreate(groups, radioScopeOf(radio), () => []).push(radio);
    }
    return groups;
  });
  return byScope.get(scope) ?? [];
}
