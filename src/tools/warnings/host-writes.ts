import type { Data } from '../../core/base/index.js';
import {
  HOSTISH,
  attributeOf,
  closest,
  isTemplate,
  parentOf,
  selectAll,
} from '../../core/dom/index.js';
import { type Path, parsePath, withoutAliases } from '../../core/config/index.js';
import {
  type Expression,
  From,
  Op,
  nodesIn,
  parseStatements,
} from '../../core/expression/index.js';
import {
  IGNORE,
  bareExpressionOf,
  behaviorOn,
  compileWritten,
  isMethodName,
  recipientOf,
  writtenValueOf,
} from '../../core/inspection/index.js';
import { ACTION_OPTIONS } from '../options/action.js';
import { shapeOf } from '../options/behaviors.js';
import { partsOf } from '../options/walk.js';

interface Write {
  path: Path | undefined;
  /** The action, if it is one, which may name another recipient. */
  action?: Data;
}

const WRITERS = ['be-bound', 'be-noticed', 'be-repeated'];

/** The properties that actions and be-bound in the area assign to the host or to a scope, now or once stamped. */
export function propertiesWrittenTo(host: Element | undefined, area: Node): Set<string> {
  const names = new Set<string>();
  const visit = (within: Node, template?: Element) => {
    for (const element of selectAll([within], '*')) {
      if (closest(parentOf(element), template ? `${IGNORE},[${HOSTISH}]` : IGNORE)) continue;
      // Content that is yet to be stamped will stand where its template does.
      const place = template ?? element;
      for (const name of WRITERS) {
        try {
          for (const { path, action = {} } of writesOf(element, name)) {
            const recipient = recipientOf(place, action);
            // A longer path needs the property to exist.
            if (recipient === host && path?.length === 1) names.add(path[0]!);
          }
        } catch {
          // The runtime reports this itself.
        }
      }
      if (isTemplate(element)) visit(element.content, place);
    }
  };
  visit(area);
  return names;
}

function writesOf(element: Element, name: string): Write[] {
  const running = behaviorOn(element, name);
  const text = attributeOf(element, name) ?? attributeOf(element, `data-${name}`);
  if (!running && text === null) return [];
  const value = running ? running.parseOptions() : writtenValueOf(name, text!);
  if (name === 'be-bound') {
    const { to } = (value ?? {}) as Data;
    return [
      writeTo(to ? compileWritten(to).expression : bareExpressionOf(element, ['name', 'id'])),
    ];
  }
  return partsOf(value, shapeOf(name)!).flatMap(({ shape, value }) => {
    if (
      shape.kind === 'string' &&
      /^(action|statements)$/.test(shape.role ?? '') &&
      !isMethodName(value as string)
    )
      return nodesIn(parseStatements(value as string)).flatMap((node) =>
        node.op === Op.Assignment ? [writeTo(node.target)] : [],
      );
    const action = shape === ACTION_OPTIONS ? withoutAliases(value as Data) : {};
    if (action.prop === undefined || action.as !== undefined) return [];
    return [{ path: parsePath(action.prop, 'prop'), action }];
  });
}

function writeTo(target: Expression): Write {
  return {
    path: target.op === Op.Source && target.from === From.Declared ? target.path : undefined,
  };
}
