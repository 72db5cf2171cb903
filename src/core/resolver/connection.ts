import { isElement, rootOf } from '../base/dom.js';
import { hasItem } from '../base/ownership.js';
import { CHANNEL, type Stop, Topic, publish, stopAll, subscribe } from '../base/topics.js';
import { unshared } from '../config/json.js';
import { type Path, readPath } from '../config/path.js';
import { peersOf, readByName, tickedAmong } from '../controls/groups.js';
import { isRadio, kindOf } from '../controls/kinds.js';
import { subscribeToChanges } from './changes.js';
import { type Binding, From } from './compile.js';
import { convert } from './convert.js';
import { nudge } from './events.js';
import { readNatural } from './natural.js';
import { findSource, isSearchedFor, pathOn } from './sources.js';

/** The one a binding works for. */
export interface Subscriber {
  readonly element: Element;
  requestUpdate(): void;
  report(error: unknown): void;
}

/** A binding joined to an element. Changes mark it stale; its subscriber then pulls the value. */
export class Connection {
  value: unknown;
  /** False until the source has given something other than `undefined`. */
  hasValue = false;
  source: object | null | undefined;
  /** How many assignments and events have reached it. */
  changes = 0;

  private readonly operand: Connection | undefined;
  private root: Node | undefined;
  private path: Path | undefined;
  private stale = false;
  /** False while the binding waits for its first event or assignment. */
  private started: boolean;
  private eventValue: unknown;
  /** The objects that the path last went through. */
  private trail: object[] = [];
  private stopSource: Stop | undefined;
  private stopTouches: Stop | undefined;

  constructor(
    private readonly subscriber: Subscriber,
    readonly binding: Binding,
    private readonly onValue?: (value: unknown, connection: Connection) => void,
  ) {
    this.started = !binding.skipInit && !binding.eventPath;
    this.operand =
      binding.operand && new Connection(subscriber, binding.operand, () => (this.stale = true));
  }

  pull(): void {
    if (!this.root) this.attach();
    this.operand?.pull();
    if (!this.stale) return;
    this.stale = false;
    const raw = this.read();
    // A row that has its item has had a value, even if the item lacks the property.
    this.hasValue ||=
      (raw !== undefined || (this.binding.from === From.Row && hasItem(this.source))) &&
      this.operand?.hasValue !== false;
    this.value = convert(raw, this.binding.conversions, this.operand?.value);
    if (DEV) publish(CHANNEL, Topic.Read, { subscriber: this.subscriber, connection: this });
    this.onValue?.(this.value, this);
  }

  /** Reads again at the next update, unless the binding only ever answers to events. */
  readonly reread = (): void => {
    if (this.started) this.invalidate();
    this.operand?.reread();
  };

  /** Looks for the source again, after the element moved or the page around it changed. */
  readonly relocate = (): void => {
    const { element } = this.subscriber;
    this.operand?.relocate();
    if (
      this.root &&
      (this.root !== rootOf(element) || this.source !== findSource(element, this.binding))
    ) {
      this.root = undefined;
      this.subscriber.requestUpdate();
    }
  };

  release(): void {
    this.root = undefined;
    this.stopSource?.();
    this.stopTouches?.();
    this.operand?.release();
  }

  private invalidate(): void {
    this.stale = true;
    this.subscriber.requestUpdate();
  }

  private attach(): void {
    const { binding } = this;
    const { element } = this.subscriber;
    const isFirst = !this.stopSource;
    this.stopSource?.();
    this.root = rootOf(element);
    const source = findSource(element, binding);
    const path = (this.path = source ? pathOn(source, binding) : undefined);
    const { onChange, reread: onSilentChange } = this;
    const stops =
      source && binding.from !== From.Literal
        ? subscribeToChanges({ reader: element, source, binding, path, onChange, onSilentChange })
        : [];
    // Server-rendered content may be enhanced before its list has adopted it as a row.
    if (isSearchedFor(binding) || (!source && binding.from === From.Row)) {
      stops.push(subscribe(this.root, Topic.Structure, this.relocate));
    }
    this.stopSource = stopAll(stops);
    if (!isFirst && source === this.source) return;
    this.source = source;
    this.stale ||= this.started;
    if (binding.nudge && isElement(source)) nudge(source);
  }

  private readonly onChange = (event?: Event): void => {
    const { eventTest, eventPath, stopPropagation } = this.binding;
    try {
      if (event ? eventTest?.(event) === false : eventPath) return;
      if (stopPropagation) event?.stopPropagation();
      if (eventPath) this.eventValue = readPath(event, eventPath);
      else this.started = true;
      this.changes++;
      this.invalidate();
    } catch (error) {
      this.subscriber.report(error);
    }
  };

  private read(): unknown {
    const { from, literal, eventPath } = this.binding;
    if (from === From.Literal)
      return this.hasValue && !this.binding.conversions.length ? this.value : unshared(literal);
    if (eventPath) return this.eventValue;
    const { source, path } = this;
    if (!source) return undefined;
    const isByName = from === From.Name && kindOf(source);
    if (!path)
      return isByName
        ? readByName(source as Element, this.subscriber.element)
        : readNatural(source);
    const start = isByName && isRadio(source) ? tickedAmong(peersOf(source))[0] : source;
    const value = readPath(start, path, (this.trail = []));
    if (this.trail.length) {
      this.stopTouches ??= subscribe(CHANNEL, Topic.Touched, (touched: Set<object>) => {
        if (this.trail.some((object) => touched.has(object))) this.reread();
      });
    }
    return value;
  }
}
