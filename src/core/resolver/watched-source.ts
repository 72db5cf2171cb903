import { isElement, rootOf } from '../dom/index.js';
import { type Stop, Topic, stopAll, subscribe } from '../messages/index.js';
import { Cause, Signal } from '../updates/index.js';
import { From, type Source, placeOfValue, readPath, readPlace } from '../expression/index.js';
import type { Binding } from './binding.js';
import { subscribeToChanges, subscribeToScope } from './changes.js';
import { nudge } from './events.js';
import { trackChoiceOfHost } from './host.js';
import { trackRow } from './names.js';
import { asRow, asScope, mayBeOnValue, pathAfterName, placeOf } from './places.js';
import { type Owner, findSource } from './sources.js';

/**
 * The signal for a source that is an element, such as `@email` or `#dialog`, or that has timing
 * options such as `on`. Events, assignments and mutations make the signal change. Its listeners
 * exist only while the binding reads the source.
 */
export class WatchedSource extends Signal {
  /** The object that the last search for the source found. */
  owner: Owner;
  /** True while the option `skipInit` or `vfe` makes the source wait for an event or a change. */
  private isAwaitingTrigger: boolean;
  private eventValue: unknown;
  /** The document or shadow root that was searched. It is set only while there are listeners. */
  private root: Node | undefined;
  private stop: Stop | undefined;

  constructor(
    private readonly binding: Binding,
    readonly source: Source,
  ) {
    super();
    this.isAwaitingTrigger = !!(source.timing?.skipInit || source.timing?.eventPath);
  }

  /** Makes the binding depend on the source, and returns the source's owner. */
  follow(): Owner {
    const { binding, source } = this;
    this.track();
    // A name is looked up at every read, because a scope or a host may have gained or lost it.
    if (!this.root || source.from === From.Declared) this.find();
    const row = asRow(this.owner, source);
    if (row) trackRow(row, source);
    else if (source.from === From.Declared && source.path)
      trackChoiceOfHost(binding.context.hosts, source.path[0]!);
    return this.owner;
  }

  /**
   * Makes the binding depend on the source, and returns the source's value. A value that comes from
   * an event is returned only once, and then the source waits for the next event.
   */
  read(): unknown {
    const { binding, source } = this;
    const owner = this.follow();
    binding.isWaiting ||= this.isAwaitingTrigger;
    if (this.isAwaitingTrigger) return undefined;
    this.isAwaitingTrigger = !!source.timing?.eventPath;
    return readPlace(
      this.isAwaitingTrigger
        ? placeOfValue(this.eventValue)
        : placeOf(source, owner, binding.element),
    );
  }

  /** Searches for the owner again, after the element has moved or the DOM around it changed. */
  findAgain(): void {
    if (this.root && this.find()) this.onOtherChange(Cause.Mutated);
  }

  override onUnwatched(): void {
    this.stop?.();
    this.root = this.stop = undefined;
  }

  /** Finds the current owner and subscribes to it. Returns whether the owner has changed. */
  private find(): boolean {
    const { binding, source } = this;
    const owner = findSource(binding, source);
    const root = rootOf(binding.element);
    const isNewOwner = owner !== this.owner;
    if (!isNewOwner && root === this.root) return false;
    this.stop?.();
    this.owner = owner;
    this.root = root;
    const stops = owner && !asRow(owner, source) ? this.subscribeTo(owner) : [];
    if (source.from >= From.Nearest)
      stops.push(subscribe(root, Topic.Structure, () => this.findAgain()));
    this.stop = stopAll(stops);
    if (source.timing?.nudge && isNewOwner && isElement(owner)) nudge(owner);
    return isNewOwner;
  }

  private subscribeTo(owner: object): Stop[] {
    const { source } = this;
    const onChange = (event?: Event) => this.binding.guard(() => this.onChange(event));
    const scope = asScope(owner);
    if (scope) return subscribeToScope(scope, source, onChange);
    const path = pathAfterName(owner, source);
    const onOtherChange = (cause: Cause) => this.onOtherChange(cause);
    const subscription = { reader: this.binding.element, owner, source, onChange, onOtherChange };
    // A property that the element lacks may belong to its natural value, so both are watched.
    const paths = path && mayBeOnValue(source, owner, path) ? [path, undefined] : [path];
    return paths.flatMap((one) => subscribeToChanges({ ...subscription, path: one }));
  }

  private onOtherChange(cause: Cause): void {
    if (!this.isAwaitingTrigger) this.announce(cause);
  }

  private onChange(event?: Event): void {
    const { eventTest, eventPath, stopPropagation } = this.source.timing ?? {};
    if (event ? eventTest?.(event) === false : eventPath) return;
    if (stopPropagation) event?.stopPropagation();
    if (eventPath) this.eventValue = readPath(event, eventPath);
    this.isAwaitingTrigger = false;
    this.announce(Cause.Assigned);
  }
}
