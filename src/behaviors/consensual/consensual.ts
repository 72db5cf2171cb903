// be-consensual makes a select-all checkbox. That checkbox is called the master, and the checkboxes
// that it sets and summarizes are its members.
import { kebabCase } from '../../core/base/index.js';
import { closest, isCustom, native } from '../../core/dom/index.js';
import {
  PAGE_TOPICS,
  type Stop,
  Topic,
  subscribe,
  listen,
  stopAll,
  syncSubscriptions,
  subscribeToEvent,
} from '../../core/messages/index.js';
import { watch, watchContent } from '../../core/watching/index.js';
import { Change, editEventsOf, watchControl } from '../../core/controls/index.js';
import type { BuiltIn, Controller } from '../../core/registry/index.js';
import { Group, groups } from './group.js';
import { type Options, type Switch, statePropertyOf, compile, readSwitch } from './options.js';

export const consensual: BuiltIn<Options> = {
  name: 'be-consensual',
  compile,
  connect(controller, options) {
    const group = new Group(controller.element, options);
    new GroupSynchronizer(controller, group).start();
    groups.set(group.master, group);
    controller.onRelease(() => groups.delete(group.master));
  },
};

/** Listens to a master and its members, and updates each side when the other changes. */
class GroupSynchronizer {
  private readonly watchers = new Map<Element, Stop>();
  /** False until the first update. Before then, a change of the master does not set the members. */
  private hasCounted = false;
  /**
   * True from a click on the master until the resulting change is handled. Updating the master from
   * its members during that time would undo the click.
   */
  private isClickPending = false;
  private lastClicked: Element | undefined;
  /** The previously clicked member and the shift-clicked one, kept until the latter changes. */
  private pendingRange: [Element, Element] | undefined;

  constructor(
    private readonly controller: Controller,
    private readonly group: Group,
  ) {}

  start(): void {
    const { controller, group } = this;
    controller.subscribeAt(
      () => group.scope,
      (scope) => this.watchScope(scope),
    );
    controller.onRelease(
      this.watchSwitch(group.master, group.options.master, () =>
        this.onMasterChange(this.isClickPending),
      ),
    );
    controller.onRelease(() => this.watchMembers([]));
    controller.onUpdate(() => {
      this.watchMembers(group.members);
      if (!this.isClickPending) group.recount();
      this.hasCounted = true;
    });
  }

  private watchScope(scope: Node): Stop {
    const { master, member } = this.group.options;
    const types = new Set([
      ...editEventsOf(this.group.master),
      ...[master, member].map(({ property }) => `${kebabCase(property)}-changed`),
    ]);
    const recount = () => this.controller.requestUpdate();
    return stopAll([
      // A `<fieldset>` around the scope is watched too, because it can disable the members.
      watchContent(closest(scope, 'fieldset') ?? scope, recount),
      subscribe(PAGE_TOPICS, Topic.Reset, recount),
      listen(scope, 'click', (event) => this.onClick(event as MouseEvent), true),
      ...[...types].map((type) => listen(scope, type, (event) => this.onEdit(event), true)),
    ]);
  }

  private watchMembers(members: Element[]): void {
    syncSubscriptions(this.watchers, members, (member) => {
      const onChange = () => this.onMemberChange(member);
      // Only custom elements need their own listeners. `watchScope` handles built-in members'
      // events.
      const types = isCustom(member) ? editEventsOf(member) : [];
      return stopAll([
        this.watchSwitch(member, this.group.options.member, onChange),
        ...types.map((type) => subscribeToEvent(member, type, onChange)),
        ...(groups.has(member) ? [watch(member, 'indeterminate', onChange)] : []),
      ]);
    });
    if (!this.watchers.has(this.lastClicked!)) this.lastClicked = this.pendingRange = undefined;
  }

  /**
   * Watches the property that holds an element's on or off state. A custom checkbox may use
   * `selected` in place of `checked`, which is known only once its class is defined.
   */
  private watchSwitch(element: Element, { property }: Switch, onAssigned: () => void): Stop {
    const stop = watch(element, property, onAssigned);
    if (!isCustom(element) || property !== 'checked') return stop;
    const onChange = (change: Change) => {
      if (change === Change.ChoicesChanged) this.controller.requestUpdate();
      else if (change === Change.Assigned && statePropertyOf(element, property) === 'selected')
        onAssigned();
    };
    return stopAll([stop, watchControl(element, onChange)]);
  }

  private onClick(event: MouseEvent): void {
    const member = this.memberOf(event);
    if (member) {
      this.pendingRange =
        event.shiftKey && this.lastClicked ? [this.lastClicked, member] : undefined;
      this.lastClicked = member;
    } else if (native(this.group.master).contains(event.target as Node)) this.isClickPending = true;
    else return;
    // The browser reverts a canceled click without an event, so the state is checked afterwards.
    setTimeout(() => {
      this.isClickPending = false;
      if (event.defaultPrevented || !member) this.controller.requestUpdate();
    });
  }

  private onEdit(event: Event): void {
    const { master, options, shown } = this.group;
    const member = this.memberOf(event);
    if (member) this.onMemberChange(member);
    // An event counts as an edit only if the master differs from `shown`. `recount` may run between
    // `input` and `change`, and a custom master may fire an event later for what `recount` wrote.
    else if (event.target === master && readSwitch(master, options.master) !== shown)
      this.onMasterChange(true);
  }

  private onMasterChange(byUser: boolean): void {
    const { group, controller } = this;
    if (group.isWriting) return;
    const isOn = readSwitch(group.master, group.options.master);
    if (this.hasCounted && isOn !== undefined) controller.guard(() => group.setAll(isOn, byUser));
    this.isClickPending = false;
    controller.requestUpdate();
  }

  private onMemberChange(member: Element): void {
    const { group, pendingRange } = this;
    this.controller.requestUpdate();
    if (pendingRange?.[1] !== member) return;
    this.pendingRange = undefined;
    this.controller.guard(() => group.setRange(pendingRange, !!group.options.stateOf(member)));
  }

  private memberOf({ target }: Event): Element | undefined {
    const member = closest(target as Node, this.group.options.selector);
    return member && this.watchers.has(member) ? member : undefined;
  }
}
