// What the library would make of markup, whether or not that markup is running.
import type { Data } from '../base/index.js';
import { siteOf } from '../ownership/index.js';
import { parseAttribute } from '../config/index.js';
import type { Expression } from '../expression/index.js';
import { bindingFromAttributes, compileBinding } from '../resolver/index.js';
import { settings } from '../registry/index.js';
import { scopeDefinitions } from '../state/index.js';
import { compileRecipient } from '../actions/index.js';
import { hostAround } from './surroundings.js';

/** A binding that belongs to no element. */
export interface CompiledBinding {
  readonly expression: Expression;
  /** An expression as it was written. It is absent for a phrase and for options. */
  readonly text: string | undefined;
}

/** Compiles a binding in any written form, and throws if it is bad. */
export function compileWritten(written: unknown): CompiledBinding {
  return compileBinding(written);
}

/** What an empty attribute binds to, going by the first of these attributes that the element has. */
export function bareExpressionOf(element: Element, attributes: string[]): Expression {
  return bindingFromAttributes(siteOf(element), attributes).expression;
}

/** Parses the text as the behavior of that name would, and throws if it cannot. */
export function writtenValueOf(behavior: string, text: string): unknown {
  return parseAttribute(text, settings.definitions.get(behavior));
}

/** The object that an action with these options, on this element, would assign to. */
export function recipientOf(element: Element, action: Data): unknown {
  const findRecipient = compileRecipient(action);
  return findRecipient ? findRecipient(siteOf(element)) : hostAround(element);
}

export function isDefinedBehavior(name: string): boolean {
  return settings.definitions.has(name);
}

/** Whether any behavior answers to the attribute. */
export function isDefinedAttribute(name: string): boolean {
  return settings.attributes.has(name);
}

/** The names that `defineScope` has been given. */
export function scopeDefinitionNames(): string[] {
  return [...scopeDefinitions.keys()];
}
