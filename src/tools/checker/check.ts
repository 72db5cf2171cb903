// The checker proper. It imports nothing from Node, so that a page can bundle it.
import { HIVE, checkOverrides } from '../../core/registry/index.js';
import { Lines, type Position } from '../diagnosis/excerpt.js';
import type { Finding, ProblemCode } from '../diagnosis/finding.js';
import { BEHAVIORS, OVERRIDES } from '../options/behaviors.js';
import type { Shape } from '../options/shape.js';
import { Activation } from './activation.js';
import { checkContext } from './context.js';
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
  /** The name of the file, whose ending tells the template language. */
  file?: string;
}

export interface Outcome {
  problems: Problem[];
  /** How many values of our attributes went unchecked, since they hold a placeholder. */
  skippedValues: number;
}

/** The problems in the `be-*` markup of a page or a fragment, in the order of the text. */
export function checkHtml(text: string, options?: CheckOptions): Problem[] {
  return checkTemplate(text, options).problems;
}

/** As `checkHtml`, and tells what was left out. */
export function checkTemplate(text: string, { allow = [], file }: CheckOptions = {}): Outcome {
  return new Check(new Markup(text.replace(/^\uFEFF+/, ''), file), allow).run();
}

class Check {
  private readonly lines: Lines;
  private readonly spelling: Spelling;
  private readonly names = new Names();
  /** By place and message, since the parser copies a misnested element with its attributes. */
  private readonly problems = new Map<string, Problem>();
  /** Where each skipped value stands. */
  private readonly skipped = new Set<number>();

  constructor(
    private readonly markup: Markup,
    allow: string[],
  ) {
    this.lines = new Lines(markup.text);
    this.spelling = new Spelling(markup, allow);
  }

  run(): Outcome {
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
    for (const [attribute, finding] of checkContext(this.markup, this.names))
      this.add(finding, this.markup.offsetIn(attribute, finding.index!), attribute.name);
    const problems = [...this.problems.values()];
    problems.sort((a, b) => a.line - b.line || a.column - b.column);
    return { problems, skippedValues: this.skipped.size };
  }

  private checkElement(element: Element, activation: Activation, placement: Placement): void {
    const { tagName } = element;
    this.add(this.spelling.checkTag(tagName), element.sourceCodeLocation?.startOffset ?? 0);
    // One that holds a placeholder is left at this.
    for (const { name } of element.attrs) {
      const behavior = activation.ruleFor(name)?.definition.name;
      if (behavior) this.names.note(element, behavior);
    }
    const attributes = this.markup.allAttributesOf(element);
    for (const attribute of attributes) {
      const { name, start } = attribute;
      const rule = activation.ruleFor(name);
      if (this.markup.isUnfinished(attribute)) {
        if (rule || (tagName === HIVE && name === 'overrides')) this.skipped.add(start);
        // The server may finish a name such as `be-bound-`, too.
        else if (/[a-z]$/.test(name))
          this.add(this.spelling.checkAttribute(attribute, tagName), start);
      } else if (rule) {
        const { definition, isConditional } = rule;
        const value = this.checkText(element, attribute, definition, BEHAVIORS[definition.name]!);
        // Of two that the server chooses between, neither tells what the element declares.
        if (!attributes.some((other) => other !== attribute && other.name === name))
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
    const position = this.lines.positionOf(this.markup.placeholders.offsetInFile(offset));
    const problem = { ...position, severity, code, message, suggestion };
    this.problems.set(`${offset} ${message}`, problem);
  }
}
