import { compileRecipient } from '../../core/actions/recipients.js';
import { type Data } from '../../core/base/collections.js';
import { attributeOf, closest, isTemplate, parentOf, selectAll } from '../../core/base/dom.js';
import { parseAttribute } from '../../core/config/json.js';
import { withoutAliases } from '../../core/config/options.js';
import { type Path, parsePath } from '../../core/config/path.js';
import { instanceOf, valueOf } from '../../core/registry/instances.js';
import { IGNORE } from '../../core/registry/rules.js';
import { bareBinding } from '../../core/resolver/bare.js';
import { compileBinding } from '../../core/resolver/compile.js';
import { HOSTISH, hostOf } from '../../core/resolver/host.js';
import { shapeOf } from '../options/behaviors.js';
import { partsOf } from '../options/walk.js';

interface Write {
  path: Path | undefined;
  /** The action, if it is one, which may name another recipient. */
  action?: Data;
}

const WRITERS = ['be-bound', 'be-noticed', 'be-repeated'];

/** The properties that actions and be-bound in `scope` assign to the host, now or once stamped. */
export function propertiesWrittenTo(host: Element, scope: Node): Set<string> {
  const names = new Set<string>();
  const visit = (within: Node, template?: Element) => {
    for (const element of selectAll([within], '*')) {
      if (closest(parentOf(element), template ? `${IGNORE},[${HOSTISH}]` : IGNORE)) continue;
      // Content that is yet to be stamped will stand where its template does.
      const place = template ?? element;
      for (const behavior of WRITERS) {
        try {
          for (const { path, action = {} } of writesOf(element, behavior)) {
            const recipient = (compileRecipient(action) ?? hostOf)(place);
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
  visit(scope);
  return names;
}

function writesOf(element: Element, behavior: string): Write[] {
  const instance = instanceOf(element, behavior);
  const text = attributeOf(element, behavior) ?? attributeOf(element, `data-${behavior}`);
  if (!instance && text === null) return [];
  const isBound = behavior === 'be-bound';
  const value = instance ? valueOf(instance) : parseAttribute(text!, isBound);
  if (isBound) {
    const { path } = value ? compileBinding(value) : bareBinding(element, ['name', 'id']);
    return [{ path }];
  }
  return partsOf(value, shapeOf(behavior)!)
    .filter(({ shape }) => shape.kind === 'options' && 'prop' in shape.table)
    .map((part) => withoutAliases(part.value as Data))
    .filter((action) => action.prop !== undefined && action.as === undefined)
    .map((action) => ({ path: parsePath(action.prop, 'prop'), action }));
}
