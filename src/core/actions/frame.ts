import { CHANNEL, Topic, fail, publish, quote, report } from '../messages/index.js';
import { hasItem } from '../ownership/index.js';
import {
  type Assignment,
  From,
  type Method,
  Op,
  type Place,
  type Source,
  isBuiltIn,
} from '../expression/index.js';
import { kindOf, peersOf } from '../controls/index.js';
import { PlainFrame, asRow, findSource, hostOf, pathOn, placeOf } from '../resolver/index.js';
import { announceWrite, writeNatural, writePlace } from '../writer/index.js';
import { NO_HOST } from './recipients.js';

/** The built-in methods that change their array, date, map or set. */
const CHANGES_IN_PLACE =
  /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set\w*)$/;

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
    if (DEV && !owner && source.query)
      publish(CHANNEL, Topic.Unfound, { element: this.element, behavior: this.behavior, source });
    return placeOf(source, owner, this.element);
  }

  /** Like `locate`, for what must be there to be assigned or called. */
  require(source: Source): Place {
    const place = this.locate(source);
    const { query } = source;
    if (!place.start) fail('missing-target', query ? `it finds no ${quote(query)}` : NO_HOST);
    return place;
  }

  assign(target: Assignment['target'], place: Place, value: unknown): void {
    const { element, always } = this;
    if (target.op === Op.Source) {
      this.require(target);
      const owner = findSource(element, target) as Element;
      if (!pathOn(owner, target)) {
        const isGroup = target.from === From.Name && kindOf(owner)?.box;
        for (const control of isGroup ? peersOf(owner) : [owner]) writeNatural(control, value);
        return;
      }
    }
    writePlace(place, value, hostOf(element), always);
  }

  afterCall(place: Place, method: Method, result: unknown): void {
    if (result instanceof Promise)
      result.catch((error) => report(this.element, this.behavior, error));
    if (CHANGES_IN_PLACE.test(method.name) && isBuiltIn(method)) announceWrite(place);
  }
}
