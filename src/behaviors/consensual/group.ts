import { closest, matches, native, parentOf, rootOf, selectAll } from '../../core/dom/index.js';
import { fail, quote } from '../../core/messages/index.js';
import { asOneEdit } from '../../core/controls/index.js';
import { searchRoot } from '../../core/resolver/index.js';
import { writeProperty } from '../../core/writer/index.js';
import { type Options, type Switch, statePropertyOf } from './options.js';

/** Maps each master to its group. */
export const groups = new WeakMap<Element, Group>();

/** Reads and writes a master and its members. The members are looked up anew for each operation. */
export class Group {
  /** True while the group is writing, so that its own writes are not taken for new changes. */
  isWriting = false;
  /** The master's state when it last agreed with the members. */
  shown = false;

  constructor(
    readonly master: Element,
    readonly options: Options,
  ) {}

  /** The node in which members are looked for. It has nothing to do with be-scoped. */
  get scope(): Node {
    const { within } = this.options;
    if (!within) return rootOf(this.master);
    return (
      closest(parentOf(this.master), within) ??
      fail('missing-target', `within finds no ${quote(within)}`)
    );
  }

  get members(): Element[] {
    const { scope } = this;
    const { selector, within } = this.options;
    return (within ? selectAll([scope], selector) : searchRoot(scope, selector)).filter(
      (member) => member !== this.master && member !== scope,
    );
  }

  /** Sets the master to show whether all, none or some of the members are on. */
  recount(): void {
    const states = [...this.reach()]
      .filter(([member]) => !groups.has(member))
      .map(([member, group]) => group.options.stateOf(member));
    const areAllOn = states.length > 0 && states.every((state) => state === true);
    this.shown = areAllOn;
    this.write(() => {
      writeSwitch(this.master, this.options.master, areAllOn);
      writeProperty(
        this.master,
        'indeterminate',
        !areAllOn && states.some((state) => state !== false),
      );
    });
  }

  setAll(isOn: boolean, byUser: boolean): void {
    this.shown = isOn;
    this.set([...this.reach()], isOn, byUser);
  }

  /** Sets the two members in `ends`, and the members between them, as a shift-click does. */
  setRange(ends: Element[], isOn: boolean): void {
    const members = this.members.filter((member) => !groups.has(member));
    const [first, last] = ends.map((end) => members.indexOf(end)).sort((one, other) => one - other);
    const between = first! < 0 ? [] : members.slice(first, last! + 1).filter(isEnabled);
    this.set(
      between.map((member) => [member, this]),
      isOn,
      true,
    );
  }

  private set(members: [Element, Group][], isOn: boolean, byUser: boolean): void {
    const changing = members.filter(([member, group]) => group.options.stateOf(member) !== isOn);
    this.write(() => {
      asOneEdit(() => {
        for (const [member, group] of changing) writeSwitch(member, group.options.member, isOn);
      });
      // The events are fired after all the writes, so that every listener sees the final state.
      if (byUser) for (const [member] of changing) announceEdit(member);
    });
  }

  /**
   * Maps each enabled member to the group whose options say how to read it. If a member is itself a
   * master, its own members are included. `recount` counts only those, since a nested master's
   * state merely summarizes theirs.
   */
  private reach(
    found = new Map<Element, Group>(),
    masters = new Set([this.master]),
  ): Map<Element, Group> {
    for (const member of this.members.filter(isEnabled)) {
      if (masters.has(member)) continue;
      const group = groups.get(member);
      group?.reach(found, masters.add(member));
      if (!found.has(member)) found.set(member, this);
    }
    return found;
  }

  private write(change: () => void): void {
    const wasWriting = this.isWriting;
    this.isWriting = true;
    try {
      change();
    } finally {
      this.isWriting = wasWriting;
    }
  }
}

function isEnabled(member: Element): boolean {
  return !matches(member, ':disabled,[disabled]') && (member as HTMLInputElement).disabled !== true;
}

function writeSwitch(element: Element, { property, on, off }: Switch, isOn: boolean): void {
  writeProperty(element, statePropertyOf(element, property), isOn ? on : off);
}

function announceEdit(member: Element): void {
  native(member).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  native(member).dispatchEvent(new Event('change', { bubbles: true }));
}
