import { type TemplateResult, html, nothing } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { type Data, isObject, isPlainObject } from '../../core/base/index.js';
import { parseJson, unshared } from '../../core/config/index.js';
import { type ScopeView, scopeOn } from '../../core/inspection/index.js';
import { preview } from './format.js';

const MAX_MEMBERS = 100;

/** One name, property or member. It has no `set` if it cannot be edited. */
interface Member {
  key: string;
  get(): unknown;
  set?: ((value: unknown) => void) | undefined;
}

/** The paths that are unfolded in each scope, and the text that is being typed for a path. */
const views = new WeakMap<ScopeView, { unfolded: Set<string>; drafts: Map<string, string> }>();

/** A scope's names as a tree, whose plain values can be edited as JSON5. */
export function stateView(element: Element, render: () => void): TemplateResult | typeof nothing {
  const scope = scopeOn(element);
  if (!scope) return nothing;
  // The state is read even while it is awaited, so that a new one renders the panel again.
  const { state } = scope;
  if (scope.awaited) return html`<p class="state">Waiting for <b>${scope.awaited}</b></p>`;
  if (!views.has(scope)) views.set(scope, { unfolded: new Set(), drafts: new Map() });
  const { unfolded, drafts } = views.get(scope)!;

  const membersView = (object: object, outer: string[]): TemplateResult => {
    const members = membersOf(object);
    const left = members.length - MAX_MEMBERS;
    return html`${members.slice(0, MAX_MEMBERS).map((one) => memberView(one, [...outer, one.key]))}
    ${left > 0 ? html`<p class="member">${left.toLocaleString('en')} more</p>` : nothing}`;
  };

  const memberView = (member: Member, steps: string[]): TemplateResult => {
    const path = steps.join('.');
    const value = attempt(member);
    if (isObject(value) && hasMembers(value)) {
      const onToggle = ({ target }: Event) => {
        unfolded[(target as HTMLDetailsElement).open ? 'add' : 'delete'](path);
        render();
      };
      return html`<details .open=${unfolded.has(path)} @toggle=${onToggle}>
        <summary><b>${member.key}</b> <span class="value">${preview(value)}</span></summary>
        ${unfolded.has(path) ? membersView(value, steps) : nothing}
      </details>`;
    }
    const text = member.set && textOf(value);
    if (text === undefined)
      return html`<p class="member">
        <b>${member.key}</b> <span class="value">${preview(value)}</span>
      </p>`;
    const onInput = ({ target }: Event) => {
      const typed = (target as HTMLInputElement).value;
      // Back at its value, the field fires no `change`.
      if (typed === text) drafts.delete(path);
      else drafts.set(path, typed);
      (target as HTMLInputElement).setCustomValidity('');
    };
    const onChange = ({ target }: Event) => {
      if (commit(target as HTMLInputElement, member)) drafts.delete(path);
      render();
    };
    const onKey = ({ key, target }: KeyboardEvent) => {
      if (key !== 'Escape') return;
      drafts.delete(path);
      (target as HTMLInputElement).setCustomValidity('');
      render();
    };
    return html`<label class="member">
      <b>${member.key}</b>
      <input
        aria-label=${path}
        spellcheck="false"
        .value=${live(drafts.get(path) ?? text)}
        @input=${onInput}
        @change=${onChange}
        @keydown=${onKey}
      />
    </label>`;
  };

  return html`<div class="state" role="group" aria-label="State">
    <i>state</i>
    ${membersView(state, [])}
  </div>`;
}

function membersOf(object: object): Member[] {
  if (object instanceof Map) {
    return [...(object as Map<unknown, unknown>)].map(([key, value]) => ({
      key: typeof key === 'string' ? key : preview(key),
      get: () => value,
      set: (given) => object.set(key, given),
    }));
  }
  if (object instanceof Set)
    return [...(object as Set<unknown>)].map((value, at) => ({ key: `${at}`, get: () => value }));
  // Computed names are not enumerable. They are shown with the element's other bindings.
  const keys = Object.keys(object).filter(
    (key) => typeof Object.getOwnPropertyDescriptor(object, key)!.value !== 'function',
  );
  return keys.map((key) => {
    const { writable, set } = Object.getOwnPropertyDescriptor(object, key) as Data;
    const assign = (value: unknown) => ((object as Data)[key] = value);
    return {
      key,
      get: () => (object as Data)[key],
      set: (writable ?? set) ? assign : undefined,
    };
  });
}

/** An empty array or object is edited as text, so that it can be given members. */
function hasMembers(value: object): boolean {
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return (Array.isArray(value) || isPlainObject(value)) && Object.keys(value).length > 0;
}

/** `undefined` for a value that JSON5 cannot give back. */
function textOf(value: unknown): string | undefined {
  if (value === undefined) return '';
  if (typeof value === 'number') return String(value);
  const isData = /string|boolean/.test(typeof value) || value === null;
  return isData || Array.isArray(value) || isPlainObject(value) ? JSON.stringify(value) : undefined;
}

function attempt(member: Member): unknown {
  try {
    return member.get();
  } catch (error) {
    return error;
  }
}

/** Tells whether the text was taken. If not, the field says why. */
function commit(field: HTMLInputElement, member: Member): boolean {
  try {
    member.set!(unshared(parseJson(field.value)));
    return true;
  } catch (error) {
    field.setCustomValidity(`${(error as Error).message}. Text needs quotes.`);
    field.reportValidity();
    return false;
  }
}
