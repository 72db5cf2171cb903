import { CHANNEL, Topic, fail, publish, quote, report } from '../messages/index.js';
import { hasItem } from '../ownership/index.js';
import {
  type Assignment,
  From,
  type Method,
  Op,
  type Place,
  type Source,
} from '../expression/index.js';
import { kindOf, peersOf } from '../controls/index.js';
import {
  PlainFrame,
  asRow,
  asScope,
  findSource,
  hostOf,
  pathOn,
  placeOf,
} from '../resolver/index.js';
import { writeNatural, writePlace } from '../writer/index.js';
import { announceCall } from './methods.js';
import { NO_HOST } from './recipients.js';

/** The page as an action sees it: it may be written to, and a row that is missing is an error. */
export class ActionFrame extends PlainFrame {
  /** `always` makes an assignment count even if the value is the same. */
  constructor(
    element: Element,
    private readonly behavior: string,
    readonly always: boolean,
  ) {
    super(element);
  }

  override locate(source: Source): Place {
    const owner = findSource(this.element, source);
    const row = asRow(owner, source);
    if ((row ?? source.from === From.Row) && !hasItem(row))
      fail('missing-target', 'it is not in a be-repeated row that has an item');
    const scope = asScope(owner);
    if (scope?.awaited && !source.standIn)
      fail('missing-target', `the scope ${quote(scope.awaited)} is not defined yet`);
    if (DEV)
      publish(CHANNEL, Topic.Located, {
        element: this.element,
        behavior: this.behavior,
        source,
        owner,
      });
    return placeOf(source, owner, this.element);
  }

  /** Like `locate`, for what must be there to be assigned or called. */
  require(source: Source): Place {
    const place = this.locate(source);
    return place.start ? place : failForSource(source);
  }

  assign(target: Assignment['target'], place: Place, value: unknown): void {
    const { element, always } = this;
    if (target.op === Op.Source) {
      if (!place.start) failForSource(target);
      const owner = target.query ? (findSource(element, target) as Element) : undefined;
      // With no step after it, `@name` or `#id` takes the value as its natural one.
      if (owner && !pathOn(owner, target)) {
        const isGroup = target.from === From.Name && kindOf(owner)?.box;
        for (const control of isGroup ? peersOf(owner) : [owner]) writeNatural(control, value);
        return;
      }
    }
    const isName = target.op === Op.Source && target.from === From.Host;
    writePlace(place, value, isName ? place.start : hostOf(element), always);
  }

  afterCall(place: Place, method: Method, result: unknown): void {
    if (result instanceof Promise)
      result.catch((error) => report(this.element, this.behavior, error));
    announceCall(place, method);
  }
}

function failForSource({ query }: Source): never {
  return fail('missing-target', query ? `it finds no ${quote(query)}` : NO_HOST);
}
