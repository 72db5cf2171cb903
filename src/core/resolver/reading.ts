import { isElement, native, rootOf } from '../dom/index.js';
import { type Stop, Topic, stopAll, subscribe, subscribeToEvent } from '../messages/index.js';
import { Cause, Signal } from '../updates/index.js';
import { type NameScope, hasItem, scopeAround } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import {
  From,
  type Place,
  type Source,
  hasStart,
  placeOfValue,
  readPath,
} from '../expression/index.js';
import { awaitedTag, whenDefined } from '../watching/index.js';
import { subscribeToChanges, subscribeToHosts, subscribeToScope } from './changes.js';
import type { Subscriber } from './connection.js';
import { nudge } from './events.js';
import { asScope } from './names.js';
import { asRow, mayBeOnValue, pathOn, placeOf, readsItem } from './places.js';
import { type Owner, findSource } from './sources.js';

/**
 * One source of an expression, as found for one element. It turns the page's events, assignments
 * and mutations into a signal, and listens only for as long as the expression reads it.
 */
export class Reading extends Signal {
  owner: Owner;
  /** False until it has given something other than `undefined`. */
  hasValue = false;
  /** True while its options say to wait for an event or an assignment. */
  isMuted: boolean;

  /** Set while it listens. */
  private root: Node | undefined;
  /** For a name: the nearest scope, if there is one. */
  scope: NameScope | undefined;
  private path: Path | undefined;
  private eventValue: unknown;
  private stop: Stop | undefined;
  private stopAwaiting: Stop | undefined;

  constructor(
    private readonly subscriber: Subscriber,
    readonly source: Source,
  ) {
    super();
    this.isMuted = !!(source.timing?.skipInit || source.timing?.eventPath);
  }

  get place(): Place {
    return placeOf(this.source, this.owner, this.subscriber.element, this.path);
  }

  follow(): Place {
    this.track();
    // A scope may gain or lose the name, which only a reader that asks it comes to know.
    if (!this.root || this.scope) {
      const owner = findSource(this.subscriber.element, this.source);
      if (!this.root || owner !== this.owner) this.attach(owner);
    }
    if (this.source.timing?.eventPath) return placeOfValue(this.eventValue);
    const row = asRow(this.owner, this.source);
    if (row && readsItem(row, this.source)) (row.itemSignal ??= new Signal()).track();
    else if (row) (row.indexSignal ??= new Signal()).track();
    return this.place;
  }

  /** Notes what was read. An event's value is given once. */
  gave(value: unknown): void {
    // A row that has its item has had a value, even if the item lacks the property.
    this.hasValue ||= value !== undefined || hasItem(asRow(this.owner, this.source));
    if (this.source.timing?.eventPath) this.isMuted = true;
  }

  /** Whether the lack of a value may only be that of a row's item, a class or the rest of the page. */
  isOnItsWay(place: Place): boolean {
    const { owner, source } = this;
    const row = asRow(owner, source);
    if (row || source.from === From.Row) return !hasItem(row);
    if (hasStart(place)) return false;
    if (asScope(owner)?.isOnItsWay(source.path![0]!)) return true;
    const page = native(this.subscriber.element).ownerDocument;
    const isAwaited = awaitedTag(owner);
    if (!isAwaited && page.readyState !== 'loading') return false;
    const announce = () => this.announce(Cause.Changed);
    this.stopAwaiting?.();
    this.stopAwaiting = isAwaited
      ? whenDefined(owner as Element, announce)
      : subscribeToEvent(page, 'readystatechange', announce);
    return true;
  }

  /** Looks for the source again, after the element moved or the page around it changed. */
  readonly relocate = (): void => {
    if (!this.root) return;
    const { element } = this.subscriber;
    const before = this.owner;
    const owner = findSource(element, this.source);
    const isName = this.source.from === From.Host;
    // It may have come among other scopes, though the name is still the same one's.
    const scope = this.scope;
    if (
      owner !== before ||
      this.root !== rootOf(element) ||
      (isName && scope !== scopeAround(element))
    )
      this.attach(owner);
    if (owner !== before) this.onSilentChange();
    else if (scope !== this.scope) this.onUpdate(Cause.Replaced);
  };

  override onUnwatched(): void {
    this.stop?.();
    this.stopAwaiting?.();
    this.root = this.scope = this.stop = undefined;
  }

  private attach(owner: Owner): void {
    const { source, onChange, onSilentChange, onUpdate } = this;
    const reader = this.subscriber.element;
    const path = (this.path = pathOn(owner, source));
    this.stop?.();
    this.root = rootOf(reader);
    const stops: Stop[] = [];
    const scope = asScope(owner);
    const isRow = !!asRow(owner, source);
    if (source.from === From.Host) {
      this.scope = scopeAround(reader);
      if (path && !scope && !isRow)
        stops.push(...subscribeToHosts(reader, path[0]!, this.relocate));
    }
    if (scope) stops.push(...subscribeToScope(scope, source, onChange));
    else if (owner && !isRow) {
      const hearing = { reader, owner, source, path, onChange, onSilentChange, onUpdate };
      stops.push(...subscribeToChanges(hearing));
      if (path && mayBeOnValue(source, owner, path))
        stops.push(...subscribeToChanges({ ...hearing, path: undefined }));
    }
    // Server-rendered content may be enhanced before its list has adopted it as a row.
    if (source.from >= From.Nearest || (!owner && source.from === From.Row))
      stops.push(subscribe(this.root, Topic.Structure, this.relocate));
    this.stop = stopAll(stops);
    if (source.timing?.nudge && owner !== this.owner && isElement(owner)) nudge(owner);
    this.owner = owner;
  }

  private readonly onSilentChange = (): void => {
    if (!this.isMuted) this.announce(Cause.Changed);
  };

  private readonly onUpdate = (cause: Cause): void => {
    if (!this.isMuted) this.announce(cause);
  };

  private readonly onChange = (event?: Event): void => {
    const { eventTest, eventPath, stopPropagation } = this.source.timing ?? {};
    try {
      if (event ? eventTest?.(event) === false : eventPath) return;
      if (stopPropagation) event?.stopPropagation();
      if (eventPath) this.eventValue = readPath(event, eventPath);
      this.isMuted = false;
      this.announce(Cause.Assigned);
    } catch (error) {
      this.subscriber.report(error);
    }
  };
}
