import {
  type Stop,
  Topic,
  stopAll,
  subscribe,
  subscribeEach,
  subscribeToEvent,
} from '../messages/index.js';
import { beforeNextRound } from '../updates/index.js';
import { type Group, forgetTicks, groupOf, boxesIn } from './groups.js';
import { Change, watchControl } from './watch-control.js';
import { editEventsOf, isRadio } from './kinds.js';

/** Gets a member's event, or else what happened to one. `ChoicesChanged` also tells that members came or went. */
type GroupListener = (cause: Event | Change) => void;

/**
 * Hears of the whole group that a box is in, since a radio gets no event when it loses its check.
 * A checkbox's group matters only to a `reader` of its name.
 * It follows the box into another group, as when a binding gives it its name.
 */
export function watchGroupOf(control: Element, listener: GroupListener, reader?: Element): Stop {
  let stop: Stop | undefined;
  const join = () => {
    const group = reader || isRadio(control) ? groupOf(control, reader) : undefined;
    const leave = stop;
    // A listener of its own each time, or leaving the old group would end the new subscription too.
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
    const announceShape = () => notify(Change.ChoicesChanged);
    const onCause = (cause: Event | Change) => {
      forgetTicks();
      // A new order of rows reshapes every member, and each of them may be listening.
      if (cause === Change.ChoicesChanged) beforeNextRound(announceShape);
      else if (cause === Change.MarkupChanged) beforeNextRound(announceMarkup);
      else notify(cause);
    };
    const announceMarkup = () => notify(Change.MarkupChanged);
    const watchMember = (member: Element) =>
      stopAll([
        watchControl(member, onCause),
        ...editEventsOf(member).map((type) => subscribeToEvent(member, type, onCause)),
      ]);
    const follow = (members = boxesIn(group)) => subscribeEach(stops, members, watchMember);
    follow();
    const onStructure = () => follow() && announceShape();
    return stopAll([subscribe(group.root, Topic.Structure, onStructure), () => follow([])]);
  });
}
