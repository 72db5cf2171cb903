import { isConnected } from '../dom/index.js';
import { CHANNEL, Topic, fail, publish, quote, report } from '../messages/index.js';
import { type Site, hasItem, siteOf } from '../ownership/index.js';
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
  locateFrom,
  pathOn,
  placeOf,
} from '../resolver/index.js';
import { writeNatural, writePlace } from '../writer/index.js';
import { callNowAndAfterUpdate, isFocusOrScroll } from './focus-calls.js';
import { announceCall, callMethod } from './methods.js';
import { NO_HOST } from './recipients.js';

/** The page as an action sees it: it may be written to, and a row that is missing is an error. */
export class ActionFrame extends PlainFrame {
  /** `always` makes an assignment count even if the value is the same. */
  constructor(
    site: Site,
    private readonly behavior: string,
    readonly always: boolean,
  ) {
    super(site);
  }

  override locate(source: Source): Place {
    const owner = findSource(this.site, source);
    const row = asRow(owner, source);
    if ((row ?? source.from === From.Row) && !hasItem(row))
      fail('missing-target', 'it is not in a be-repeated row that has an item');
    const scope = asScope(owner);
    if (scope?.awaited && !source.fallback)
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
    const { site, always } = this;
    if (target.op === Op.Source) {
      if (!place.start) failForSource(target);
      const owner = target.query ? (findSource(site, target) as Element) : undefined;
      // With no step after it, `@name` or `#id` takes the value as its natural one.
      if (owner && !pathOn(owner, target)) {
        const isGroup = target.from === From.Name && kindOf(owner)?.box;
        for (const control of isGroup ? peersOf(owner) : [owner]) writeNatural(control, value);
        return;
      }
    }
    const isName = target.op === Op.Source && target.from === From.Host;
    writePlace(place, value, isName ? place.start : site.context.hosts[0], always);
  }

  substituteFor(place: Place): Method | undefined {
    return isFocusOrScroll(place) ? (...values) => this.call(place, values, values) : undefined;
  }

  /** Like `callMethod`, and sees to it that `focus()` and the like reach what is yet to be shown. */
  call(place: Place, usual: unknown[], chosen?: unknown[]): unknown {
    const call = (at: Place) => callMethod(at, usual, chosen);
    if (!isFocusOrScroll(place)) return call(place);
    return callNowAndAfterUpdate(place, call, (error) =>
      report(this.element, this.behavior, error),
    );
  }

  afterCall(place: Place, method: Method, result: unknown): void {
    if (result instanceof Promise)
      result.catch((error) => report(this.element, this.behavior, error));
    announceCall(place, method);
  }

  /** The action may remove its own element. The search then starts at the template that made it. */
  private searchFor(source: Source, steps: number): NonNullable<Place['findAgain']> {
    const starts = [this.element];
    this.site.context.findBlock(({ template }) => !starts.push(template));
    return (path) => {
      const found = locateFrom(siteOf(starts.find(isConnected) ?? this.element), source);
      return { ...found, path: [...found.path, ...path.slice(steps)] };
    };
  }
}

function failForSource({ query }: Source): never {
  return fail('missing-target', query ? `it finds no ${quote(query)}` : NO_HOST);
}
