// A host is the element whose properties and methods the markup inside it refers to.
import { isLeftToPlatform } from '../dom/index.js';
import { stopAll } from '../messages/index.js';
import { Cause, trackByListening } from '../updates/index.js';
import type { Source } from '../expression/index.js';
import { awaitedTag, hasProperty, watch, whenDefined } from '../watching/index.js';
import { subscribeToChanges } from './changes.js';
import type { Owner } from './sources.js';

/** Among nested custom elements, the nearest that has the name. One that is not defined yet may still get it. */
export function findHost(hosts: Element[], name: string): Element | undefined {
  const [nearest] = hosts;
  if (hosts.length < 2 || awaitedTag(nearest)) return nearest;
  return hosts.find((host) => hasProperty(host, name)) ?? nearest;
}

/** Every element has a `title`, which must not keep a scope from declaring one. */
export function hostDeclares(host: Element, name: string): boolean {
  return hasProperty(host, name) && !isLeftToPlatform(host, name);
}

/** Makes the current reader depend on a name of the owner, if that is one of the hosts. */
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

/** Any of several nested custom elements may come to have the name, through its class or an assignment. */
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
