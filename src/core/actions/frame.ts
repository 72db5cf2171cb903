import { isConnected } from '../dom/index.js';
import { PAGE_TOPICS, Topic, fail, publish, quote, report } from '../messages/index.js';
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
  pathAfterName,
  placeOf,
} from '../resolver/index.js';
import { writeNatural, writePlace } from '../writer/index.js';
import { callNowAndAfterUpdate, isFocusOrScroll } from './focus-calls.js';
import { announceCall, callMethod } from './methods.js';
import { NO_HOST } from './recipients.js';

/**
 * Gives the expression evaluator access to the page while an action runs. Unlike a `PlainFrame`, an
 * `ActionFrame` allows assignments, and treats a missing row as an error.
 */
export class ActionFrame extends PlainFrame {
  /** This unused instance keeps V8 from discarding the optimized evaluator between actions. */
  static readonly blank = /* @__PURE__ */ new ActionFrame({} as Site, '', false);

  /** If `always` is true, an assignment is made even when the value is unchanged. */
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
    if (scope?.awaitedDefinition && !source.fallback)
      fail('missing-target', `the scope ${quote(scope.awaitedDefinition)} is not defined yet`);
    if (DEV)
      publish(PAGE_TOPICS, Topic.Located, {
        element: this.element,
        behavior: this.behavior,
        source,
        owner,
      });
    const place = placeOf(source, owner, this.element);
    if (source.query) place.findAgain = this.createFindAgain(source, place.path.length);
    return place;
  }

  /** Works like `locate`, but throws if the source is missing. Assignments and calls need one. */
  require(source: Source): Place {
    const place = this.locate(source);
    return place.start ? place : failForSource(source);
  }

  assign(target: Assignment['target'], place: Place, value: unknown): void {
    const { site, always } = this;
    if (target.op === Op.Source) {
      if (!place.start) failForSource(target);
      const owner = target.query ? (findSource(site, target) as Element) : undefined;
      // An assignment to `@name` or `#id` with no property writes to the element's default target.
      if (owner && !pathAfterName(owner, target)) {
        const isGroup = target.from === From.FieldName && kindOf(owner)?.box;
        for (const control of isGroup ? peersOf(owner) : [owner]) writeNatural(control, value);
        return;
      }
    }
    const isName = target.op === Op.Source && target.from === From.Declared;
    writePlace(place, value, isName ? place.start : site.context.hosts[0], always);
  }

  substituteFor(place: Place): Method | undefined {
    return isFocusOrScroll(place) ? (...values) => this.call(place, values, values) : undefined;
  }

  /**
   * Works like `callMethod`, but repeats `focus()` and similar calls if their element is shown only
   * by the next update.
   */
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

  /**
   * Returns a function that searches for the source again after an update. If the action has
   * removed its own element by then, the search starts at the template that created the element.
   */
  private createFindAgain(source: Source, steps: number): NonNullable<Place['findAgain']> {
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
