import {
  type Stop,
  Topic,
  stopAll,
  subscribe,
  syncSubscriptions,
  subscribeToEvent,
} from '../messages/index.js';
import { beforeNextRound } from '../updates/index.js';
import { type Group, forgetTicks, groupOf, boxesIn } from './groups.js';
import { Change, watchControl } from './watch-control.js';
import { editEventsOf, isRadio } from './kinds.js';

/**
 * Receives a member's event, or the `Change` that happened to a member without an event.
 * `ChoicesChanged` is also sent when members are added or removed.
 */
type GroupListener = (cause: Event | Change) => void;

/**
 * Calls the listener when any member of the control's group changes, because a radio gets no event
 * when it becomes unchecked. A checkbox's group is watched only if a `reader` of its name is given.
 * The subscription follows the control into another group, as when a binding sets its `name`.
 */
export function watchGroupOf(control: Element, listener: GroupListener, reader?: Element): Stop {
  let stop: Stop | undefined;
  const join = () => {
    const group = reader || isRadio(control) ? groupOf(control, reader) : undefined;
    const leave = stop;
    // Each subscription gets a new function. If they shared one, leaving the old group could end
    // the new subscription too.
    stop = group && watchGroup(group, (cause) => listener(cause));
    leave?.();
  };
  join();
  const onChange = (change: Change) => change === Change.ChoicesChanged && join();
  return stopAll([watchControl(control, onChange), () => stop?.()]);
}

function watchGroup(group: Group, listener: GroupListener): Stop {
  return subscribe(group.scope, `${group.box} ${group.name}`, listener, (notify) => {
    const stops = new Map<Element, Stop>();
    const announceChoices = () => notify(Change.ChoicesChanged);
    const onCause = (cause: Event | Change) => {
      // Each subscriber watches a member itself, and so hears of a reset or a restoration.
      if (cause === Change.Edited || cause === Change.Reset || cause === Change.Restored) return;
      forgetTicks();
      // Reordering rows reports a change for every member, and every member may be listening. These
      // changes are therefore announced once, before the next round of updates.
      if (cause === Change.ChoicesChanged) beforeNextRound(announceChoices);
      else if (cause === Change.MarkupChanged) beforeNextRound(announceMarkup);
      else notify(cause);
    };
    const announceMarkup = () => notify(Change.MarkupChanged);
    const watchMember = (member: Element) =>
      stopAll([
        watchControl(member, onCause),
        ...editEventsOf(member).map((type) => subscribeToEvent(member, type, onCause)),
      ]);
    const follow = (members = boxesIn(group)) => syncSubscriptions(stops, members, watchMember);
    follow();
    const onStructure = () => follow() && announceChoices();
    return stopAll([subscribe(group.root, Topic.Structure, onStructure), () => follow([])]);
  });
}
