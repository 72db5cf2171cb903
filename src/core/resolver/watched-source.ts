import { isElement, rootOf } from '../dom/index.js';
import { type Stop, Topic, stopAll, subscribe } from '../messages/index.js';
import { Cause, Signal } from '../updates/index.js';
import { From, type Source, placeOfValue, readPath, readPlace } from '../expression/index.js';
import type { Binding } from './binding.js';
import { subscribeToChanges, subscribeToScope } from './changes.js';
import { nudge } from './events.js';
import { trackChoiceOfHost } from './host.js';
import { trackRow } from './names.js';
import { asRow, asScope, mayBeOnValue, pathOn, placeOf } from './places.js';
import { type Owner, findSource } from './sources.js';

/**
 * A source that is an element, such as `@email` or `#dialog`, or that has options such as `on`. It
 * turns events, assignments and mutations into a signal, and listens only while its binding reads it.
 */
export class WatchedSource extends Signal {
  /** What the source was found to be. */
  owner: Owner;
  /** True while its options say to wait for an event or an assignment. */
  private isMuted: boolean;
  private eventValue: unknown;
  /** The root that it was found in. It is set only while the source listens. */
  private root: Node | undefined;
  private stop: Stop | undefined;

  constructor(
    private readonly binding: Binding,
    readonly source: Source,
  ) {
    super();
    this.isMuted = !!(source.timing?.skipInit || source.timing?.eventPath);
  }

  /** Makes the binding depend on the source, and gives its owner. */
  follow(): Owner {
    const { binding, source } = this;
    this.track();
    // A scope or a host may have gained or lost the name since the last reading.
    if (!this.root || source.from === From.Host) this.find();
    const row = asRow(this.owner, source);
    if (row) trackRow(row, source);
    else if (source.from === From.Host && source.path)
      trackChoiceOfHost(binding.context.hosts, source.path[0]!);
    return this.owner;
  }

  /** Makes the binding depend on the source, and gives its value. An event's value is given once. */
  read(): unknown {
    const { binding, source } = this;
    const owner = this.follow();
    binding.isWaiting ||= this.isMuted;
    if (this.isMuted) return undefined;
    this.isMuted = !!source.timing?.eventPath;
    return readPlace(
      this.isMuted ? placeOfValue(this.eventValue) : placeOf(source, owner, binding.element),
    );
  }

  /** Looks for the source again, after the element has moved or the page around it has changed. */
  findAgain(): void {
    if (this.root && this.find()) this.onOtherChange(Cause.Mutated);
  }

  override onUnwatched(): void {
    this.stop?.();
    this.root = this.stop = undefined;
  }

  /** Listens to what the source stands for now, and tells whether that is another object than before. */
  private find(): boolean {
    const { binding, source } = this;
    const owner = findSource(binding, source);
    const root = rootOf(binding.element);
    const isOther = owner !== this.owner;
    if (!isOther && root === this.root) return false;
    this.stop?.();
    this.owner = owner;
    this.root = root;
    const stops = owner && !asRow(owner, source) ? this.subscribeTo(owner) : [];
    if (source.from >= From.Nearest)
      stops.push(subscribe(root, Topic.Structure, () => this.findAgain()));
    this.stop = stopAll(stops);
    if (source.timing?.nudge && isOther && isElement(owner)) nudge(owner);
    return isOther;
  }

  private subscribeTo(owner: object): Stop[] {
    const { source } = this;
    const onChange = (event?: Event) => this.binding.guard(() => this.onChange(event));
    const scope = asScope(owner);
    if (scope) return subscribeToScope(scope, source, onChange);
    const path = pathOn(owner, source);
    const onOtherChange = (cause: Cause) => this.onOtherChange(cause);
    const watching = { reader: this.binding.element, owner, source, onChange, onOtherChange };
    // A step that the element lacks may be one of its value, so that is watched too.
    const paths = path && mayBeOnValue(source, owner, path) ? [path, undefined] : [path];
    return paths.flatMap((one) => subscribeToChanges({ ...watching, path: one }));
  }

  private onOtherChange(cause: Cause): void {
    if (!this.isMuted) this.announce(cause);
  }

  private onChange(event?: Event): void {
    const { eventTest, eventPath, stopPropagation } = this.source.timing ?? {};
    if (event ? eventTest?.(event) === false : eventPath) return;
    if (stopPropagation) event?.stopPropagation();
    if (eventPath) this.eventValue = readPath(event, eventPath);
    this.isMuted = false;
    this.announce(Cause.Assigned);
  }
}
