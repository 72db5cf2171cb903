import { closest, native } from '../../core/base/dom.js';
import { type Stop, listen, stopAll, subscribeEach } from '../../core/base/topics.js';
import { kebabCase } from '../../core/config/path.js';
import type { BuiltIn, Instance } from '../../core/registry/instance.js';
import { EDIT_EVENTS, watchContent, watchRestoration } from '../../core/resolver/changes.js';
import { watch } from '../../core/resolver/watch.js';
import { Group, groups } from './group.js';
import { type Options, compile, readSwitch } from './options.js';

export const consensual: BuiltIn<Options> = {
  name: 'be-consensual',
  compile,
  connect(instance, options) {
    const group = new Group(instance.element, options);
    new Consensus(instance, group).start();
    groups.set(group.master, group);
    instance.onRelease(() => groups.delete(group.master));
  },
};

/** Passes changes between a master and its members. */
class Consensus {
  private readonly watchers = new Map<Element, Stop>();
  /** False until the members have had their say. */
  private hasCounted = false;
  /** True from a click on the master until its change is known, when a recount would undo the click. */
  private isClickPending = false;
  private lastClicked: Element | undefined;
  /** The ends of a shift-click, until the second of them changes. */
  private pendingRange: [Element, Element] | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly group: Group,
  ) {}

  start(): void {
    const { instance, group } = this;
    instance.follow(
      () => group.scope,
      (scope) => this.watchScope(scope),
    );
    instance.onRelease(
      watch(group.master, group.options.master.property, () =>
        this.onMasterChange(this.isClickPending),
      ),
    );
    instance.onRelease(() => this.watchMembers([]));
    instance.onUpdate(() => {
      this.watchMembers(group.members);
      if (!this.isClickPending) group.recount();
      this.hasCounted = true;
    });
  }

  private watchScope(scope: Node): Stop {
    const { master, member } = this.group.options;
    const types = new Set([
      ...EDIT_EVENTS,
      ...[master, member].map(({ property }) => `${kebabCase(property)}-changed`),
    ]);
    const recount = () => this.instance.requestUpdate();
    return stopAll([
      // A fieldset around the scope may disable the members.
      watchContent(closest(scope, 'fieldset') ?? scope, recount),
      watchRestoration(scope, recount),
      listen(scope, 'click', (event) => this.onClick(event as MouseEvent), true),
      ...[...types].map((type) => listen(scope, type, (event) => this.onEdit(event), true)),
    ]);
  }

  private watchMembers(members: Element[]): void {
    const { property } = this.group.options.member;
    subscribeEach(this.watchers, members, (member) => {
      const onChange = () => this.onMemberChange(member);
      return stopAll(
        [property, ...(groups.has(member) ? ['indeterminate'] : [])].map((name) =>
          watch(member, name, onChange),
        ),
      );
    });
    if (!this.watchers.has(this.lastClicked!)) this.lastClicked = this.pendingRange = undefined;
  }

  private onClick(event: MouseEvent): void {
    const member = this.memberOf(event);
    if (member) {
      this.pendingRange =
        event.shiftKey && this.lastClicked ? [this.lastClicked, member] : undefined;
      this.lastClicked = member;
    } else if (native(this.group.master).contains(event.target as Node)) this.isClickPending = true;
    else return;
    // A canceled click is taken back with no event.
    setTimeout(() => {
      this.isClickPending = false;
      if (event.defaultPrevented || !member) this.instance.requestUpdate();
    });
  }

  private onEdit(event: Event): void {
    const { master, options, shown } = this.group;
    const member = this.memberOf(event);
    if (member) this.onMemberChange(member);
    // A recount may come between `input` and `change`, and a custom master may announce one later.
    else if (event.target === master && readSwitch(master, options.master) !== shown)
      this.onMasterChange(true);
  }

  private onMasterChange(byUser: boolean): void {
    const { group, instance } = this;
    if (group.isWriting) return;
    const isOn = readSwitch(group.master, group.options.master);
    if (this.hasCounted && isOn !== undefined) instance.guard(() => group.setAll(isOn, byUser));
    this.isClickPending = false;
    instance.requestUpdate();
  }

  private onMemberChange(member: Element): void {
    const { group, pendingRange } = this;
    this.instance.requestUpdate();
    if (pendingRange?.[1] !== member) return;
    this.pendingRange = undefined;
    this.instance.guard(() => group.setRange(pendingRange, !!group.options.stateOf(member)));
  }

  private memberOf({ target }: Event): Element | undefined {
    const member = closest(target as Node, this.group.options.selector);
    return member && this.watchers.has(member) ? member : undefined;
  }
}
