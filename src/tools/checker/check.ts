// The checker proper. It imports nothing from Node, so that a page can bundle it.
import { HIVE, checkOverrides } from '../../core/registry/index.js';
import { Lines, type Position } from '../diagnosis/excerpt.js';
import type { Finding, ProblemCode } from '../diagnosis/finding.js';
import { BEHAVIORS, OVERRIDES } from '../options/behaviors.js';
import type { Shape } from '../options/shape.js';
import { Activation } from './activation.js';
import {
  type Attribute,
  type Element,
  Markup,
  type Parent,
  descendantsOf,
  isIgnoring,
  valueOf,
} from './markup.js';
import { Names } from './names.js';
import { Placement } from './placement.js';
import { checkQuoting } from './quoting.js';
import { checkSelector } from './selector.js';
import { Spelling } from './spelling.js';
import { type Reader, checkValue } from './value.js';

export interface Problem extends Position {
  severity: 'error' | 'warning';
  code: ProblemCode;
  message: string;
  suggestion: string;
}

export interface CheckOptions {
  /** Names of other behaviors, which are then never taken for a misspelling. */
  allow?: string[];
}

/** The problems in the `be-*` markup of a page or a fragment, in the order of the text. */
export function checkHtml(text: string, { allow = [] }: CheckOptions = {}): Problem[] {
  return new Check(new Markup(text.replace(/^\uFEFF+/, '')), allow).run();
}

class Check {
  private readonly lines: Lines;
  private readonly spelling: Spelling;
  private readonly names = new Names();
  /** By place and message, since the parser copies a misnested element with its attributes. */
  private readonly problems = new Map<string, Problem>();

  constructor(
    private readonly markup: Markup,
    allow: string[],
  ) {
    this.lines = new Lines(markup.text);
    this.spelling = new Spelling(markup, allow);
  }

  run(): Problem[] {
    const waiting: [Parent, Activation?][] = [[this.markup.root]];
    for (const [parent, outer] of waiting) {
      const elements = descendantsOf(parent, (one) => !('content' in one) && !isIgnoring(one));
      const isShadowRoot = 'attrs' in parent && valueOf(parent, 'shadowrootmode') !== undefined;
      const activation = new Activation(elements, outer, isShadowRoot);
      const placement = new Placement(this.markup, activation);
      for (const element of elements) {
        this.checkElement(element, activation, placement);
        if ('content' in element && !isIgnoring(element)) waiting.push([element, activation]);
      }
    }
    for (const [attribute, finding] of this.names.check(this.markup.root))
      this.add(finding, this.markup.offsetIn(attribute, finding.index!), attribute.name);
    return [...this.problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  private checkElement(element: Element, activation: Activation, placement: Placement): void {
    const { tagName } = element;
    this.add(this.spelling.checkTag(tagName), element.sourceCodeLocation?.startOffset ?? 0);
    // One that holds a placeholder is left at this.
    for (const { name } of element.attrs) {
      const behavior = activation.ruleFor(name)?.definition.name;
      if (behavior) this.names.note(element, behavior);
    }
    for (const attribute of this.markup.attributesOf(element)) {
      const { name, start } = attribute;
      const rule = activation.ruleFor(name);
      if (rule) {
        const { definition, isConditional } = rule;
        const value = this.checkText(element, attribute, definition, BEHAVIORS[definition.name]!);
        this.names.note(element, definition.name, attribute, value);
        for (const finding of placement.check(element, definition.name, value))
          if (!isConditional || finding.code !== 'wrong-element') this.add(finding, start, name);
      } else if (tagName === HIVE && name === 'overrides') {
        this.checkText(element, attribute, { compile: checkOverrides }, OVERRIDES);
      } else if (Object.hasOwn(BEHAVIORS, tagName) && name === 'upgrade' && attribute.value) {
        this.add(checkSelector(attribute.value, name)[0], attribute.written.start, tagName);
      } else this.add(this.spelling.checkAttribute(attribute, tagName), start);
    }
  }

  /** Returns the parsed value, if there is one. */
  private checkText(element: Element, attribute: Attribute, reader: Reader, shape: Shape): unknown {
    const quoting = checkQuoting(this.markup, element, attribute);
    const { value, findings } = quoting
      ? { value: undefined, findings: [quoting] }
      : checkValue(attribute.value, reader, shape, element.tagName);
    for (const finding of findings)
      this.add(finding, this.markup.offsetIn(attribute, finding.index!), attribute.name);
    return value;
  }

  private add(finding: Finding | undefined, offset: number, subject?: string): void {
    if (!finding) return;
    const { severity, code, suggestion } = finding;
    const message = subject ? `${subject}: ${finding.message}` : finding.message;
    const problem = { ...this.lines.positionOf(offset), severity, code, message, suggestion };
    this.problems.set(`${offset} ${message}`, problem);
  }
}
