// A host is the element whose properties and methods the markup inside it refers to.
import { isUnoverriddenBuiltIn } from '../dom/index.js';
import { stopAll } from '../messages/index.js';
import { Cause, trackByListening } from '../updates/index.js';
import type { Source } from '../expression/index.js';
import { awaitedTag, hasProperty, watch, whenDefined } from '../watching/index.js';
import { subscribeToChanges } from './changes.js';
import type { Owner } from './sources.js';

/**
 * Returns the nearest of the nested hosts that has the property, or else the nearest host. If the
 * nearest host is not defined yet, it is chosen, because its class may bring the property.
 */
export function findHost(hosts: Element[], name: string): Element | undefined {
  const [nearest] = hosts;
  if (hosts.length < 2 || awaitedTag(nearest)) return nearest;
  return hosts.find((host) => hasProperty(host, name)) ?? nearest;
}

/**
 * Returns whether the host has a property of this name that is not merely built in. Every element
 * has a `title`, for example, which must not prevent a scope from declaring that name.
 */
export function hostDeclares(host: Element, name: string): boolean {
  return hasProperty(host, name) && !isUnoverriddenBuiltIn(host, name);
}

/**
 * If the owner is a host, makes the current reader depend on the property that the source names.
 */
export function trackHostProperty(hosts: Element[], owner: Owner, source: Source): void {
  const host = owner as Element;
  if (!hosts.includes(host)) return;
  const { path } = source;
  trackChoiceOfHost(hosts, path![0]!);
  trackByListening(host, path![0]!, (announce) =>
    stopAll(
      subscribeToChanges({
        owner: host,
        source,
        path,
        onChange: () => announce(Cause.Assigned),
        onOtherChange: announce,
      }),
    ),
  );
}

/**
 * Makes the current reader depend on which of several nested hosts has the property. A host that
 * lacks the property may gain it later, through an assignment or the definition of its class.
 */
export function trackChoiceOfHost(hosts: Element[], name: string): void {
  if (hosts.length < 2) return;
  for (const host of hosts) {
    const isAwaited = awaitedTag(host);
    if (!isAwaited && hasProperty(host, name)) continue;
    trackByListening(host, `has ${name}`, (announce) => {
      const onChange = () => announce(Cause.Replaced);
      return stopAll([
        watch(host, name, onChange),
        ...(isAwaited ? [whenDefined(host, onChange)] : []),
      ]);
    });
  }
}
