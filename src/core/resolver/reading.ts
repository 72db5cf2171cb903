import { isElement, native, rootOf } from '../dom/index.js';
import { type Stop, Topic, stopAll, subscribe, subscribeToEvent } from '../messages/index.js';
import { Cause, Signal } from '../updates/index.js';
import { type Block, type NameScope, hasItem, scopeAround } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import {
  From,
  type Place,
  type Source,
  hasStart,
  placeOfValue,
  readPath,
  readPlace,
} from '../expression/index.js';
import { awaitedTag, whenDefined } from '../watching/index.js';
import { subscribeToChanges, subscribeToHosts, subscribeToScope } from './changes.js';
import type { Subscriber } from './connection.js';
import { nudge } from './events.js';
import { asScope } from './names.js';
import { asRow, mayBeOnValue, pathOn, placeOf, readRow, readsItem } from './places.js';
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
  /** For a name: the nearest scope, if that has it or may come to. */
  scope: NameScope | undefined = undefined;
  private root: Node | undefined = undefined;
  private isListening: boolean;
  private path: Path | undefined;
  private eventValue: unknown = undefined;
  private stop: Stop | undefined = undefined;
  private stopAwaiting: Stop | undefined = undefined;

  /** `row` is the owner, if that is a row. A caller that knows it spares the search. */
  constructor(
    readonly subscriber: Subscriber,
    readonly source: Source,
    private row?: Block,
  ) {
    super();
    this.isMuted = !!(source.timing?.skipInit || source.timing?.eventPath);
    this.owner = row;
    this.isListening = !!row;
    this.path = source.path;
  }

  get place(): Place {
    return placeOf(this.source, this.owner, this.subscriber.element, this.path);
  }

  /** Makes the reader depend on it, and says where its value is. */
  follow(): Place {
    this.listen();
    return this.source.timing?.eventPath ? placeOfValue(this.eventValue) : this.place;
  }

  /** Makes the reader depend on it, and gives its value. An event's value is given once. */
  read(): unknown {
    const isOnEvent = !!this.source.timing?.eventPath;
    this.listen();
    const { row, source } = this;
    let value: unknown;
    if (isOnEvent) value = readPlace(placeOfValue(this.eventValue));
    else value = row ? readRow(row, source) : readPlace(this.place);
    // A row that has its item has had a value, even if the item lacks the property.
    this.hasValue ||= value !== undefined || hasItem(row);
    this.isMuted ||= isOnEvent;
    return value;
  }

  /** Whether the lack of a value may only be that of a row's item, a class or the rest of the page. */
  isOnItsWay(): boolean {
    const { owner, source, row } = this;
    if (row || source.from === From.Row) return !hasItem(row);
    if (hasStart(this.place)) return false;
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
  relocate(): void {
    if (!this.isListening) return;
    const { element } = this.subscriber;
    const { owner: before, scope } = this;
    const owner = findSource(element, this.source);
    // It may have come among other scopes, though the name is still the same one's.
    if (owner !== before || this.root !== rootOf(element) || scope !== this.scopeFor(owner))
      this.attach(owner);
    if (owner !== before) this.onUpdate(Cause.Changed);
    else if (scope !== this.scope) this.onUpdate(Cause.Replaced);
  }

  override onUnwatched(): void {
    this.stop?.();
    this.stopAwaiting?.();
    this.isListening = false;
    this.root = this.scope = this.stop = undefined;
  }

  private listen(): void {
    this.track();
    // A scope may gain or lose the name, which only a reader that asks it comes to know.
    if (!this.isListening || this.scope) {
      const owner = findSource(this.subscriber.element, this.source);
      if (!this.isListening || owner !== this.owner) this.attach(owner);
    }
    const { row } = this;
    if (row && readsItem(row, this.source)) (row.itemSignal ??= new Signal()).track();
    else if (row) (row.indexSignal ??= new Signal()).track();
  }

  /** The scopes around a row have no say in that row's names. */
  private scopeFor(owner: Owner): NameScope | undefined {
    if (this.source.from !== From.Host) return undefined;
    const scope = scopeAround(this.subscriber.element);
    const row = asRow(owner, this.source);
    return row && scope === scopeAround(row.range.template) ? undefined : scope;
  }

  private attach(owner: Owner): void {
    const { source } = this;
    const reader = this.subscriber.element;
    const path = (this.path = pathOn(owner, source));
    const scope = asScope(owner);
    const onChange = (event?: Event) => this.onChange(event);
    const relocate = () => this.relocate();
    this.stop?.();
    this.isListening = true;
    this.root = rootOf(reader);
    this.row = asRow(owner, source);
    this.scope = this.scopeFor(owner);
    const stops: Stop[] = [];
    if (source.from === From.Host && path && !scope && !this.row)
      stops.push(...subscribeToHosts(reader, path[0]!, relocate));
    if (scope) stops.push(...subscribeToScope(scope, source, onChange));
    else if (owner && !this.row) {
      const onUpdate = (cause: Cause) => this.onUpdate(cause);
      const onSilentChange = () => this.onUpdate(Cause.Changed);
      const hearing = { reader, owner, source, path, onChange, onSilentChange, onUpdate };
      stops.push(...subscribeToChanges(hearing));
      if (path && mayBeOnValue(source, owner, path))
        stops.push(...subscribeToChanges({ ...hearing, path: undefined }));
    }
    // Server-rendered content may be enhanced before its list has adopted it as a row.
    if (source.from >= From.Nearest || (!owner && source.from === From.Row))
      stops.push(subscribe(this.root, Topic.Structure, relocate));
    this.stop = stops.length ? stopAll(stops) : undefined;
    if (source.timing?.nudge && owner !== this.owner && isElement(owner)) nudge(owner);
    this.owner = owner;
  }

  private onUpdate(cause: Cause): void {
    if (!this.isMuted) this.announce(cause);
  }

  private onChange(event?: Event): void {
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
  }
}
