import { isConnected } from '../dom/index.js';
import { CHANNEL, Topic, fail, publish, quote, report } from '../messages/index.js';
import { findBlock, hasItem } from '../ownership/index.js';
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
import { aim, isAim } from './aiming.js';
import { announceCall, callMethod } from './methods.js';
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
    const place = placeOf(source, owner, this.element);
    if (source.query) place.findAgain = this.searchFor(source, place.path.length);
    return place;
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

  standInFor(place: Place): Method | undefined {
    return isAim(place) ? (...values) => this.call(place, values, values) : undefined;
  }

  /** Like `callMethod`, and sees to it that `focus()` and the like reach what is yet to be shown. */
  call(place: Place, usual: unknown[], chosen?: unknown[]): unknown {
    const call = (at: Place) => callMethod(at, usual, chosen);
    if (!isAim(place)) return call(place);
    return aim(place, call, (error) => report(this.element, this.behavior, error));
  }

  afterCall(place: Place, method: Method, result: unknown): void {
    if (result instanceof Promise)
      result.catch((error) => report(this.element, this.behavior, error));
    announceCall(place, method);
  }

  /** The action may remove its own element. The search then starts at the template that made it. */
  private searchFor(source: Source, steps: number): NonNullable<Place['findAgain']> {
    const starts = [this.element];
    findBlock(this.element, ({ template }) => !starts.push(template));
    return (path) => {
      const found = new PlainFrame(starts.find(isConnected) ?? this.element).locate(source);
      return { ...found, path: [...found.path, ...path.slice(steps)] };
    };
  }
}

function failForSource({ query }: Source): never {
  return fail('missing-target', query ? `it finds no ${quote(query)}` : NO_HOST);
}
