import {
  PAGE_TOPICS,
  Fault,
  type Stop,
  publish,
  quote,
  stopAll,
  subscribe,
  subscribeToEvent,
} from '../../core/messages/index.js';
import { type Contents, readEntry, writeEntry } from './format.js';

/** Reads and writes one key of `localStorage`. A failure is thrown as a `storage` error. */
export class Entry {
  /** What the key held when it was last readable. */
  private contents: Contents = { values: {} };

  constructor(
    private readonly page: Window,
    readonly key: string,
  ) {}

  read(): Contents {
    return this.attempt('read', (storage) => {
      const text = storage.getItem(this.key);
      return (this.contents = text === null ? { values: {} } : readEntry(text));
    });
  }

  /**
   * Stores one encoded value, and keeps the values of the other names. If the stored text cannot be
   * read, that text is copied to a backup key, and the other names get their last known values.
   */
  write(name: string, value: unknown, time: number): void {
    const { key } = this;
    this.attempt('store', (storage) => {
      try {
        this.read();
      } catch {
        backUpUnreadable(storage, key, storage.getItem(key)!);
      }
      const { values, times } = this.contents;
      storage.setItem(
        key,
        writeEntry({ values: { ...values, [name]: value }, times: { ...times, [name]: time } }),
      );
    });
  }

  /** Tells this page's other scopes of a write. The `storage` event reaches only other tabs. */
  announce(): void {
    publish(PAGE_TOPICS, `stored ${this.key}`);
  }

  /**
   * Calls `listener` after a write by another tab or by this page, and when the page returns from
   * the back/forward cache, where it missed any writes. Calls `onLeaving` when the user leaves.
   */
  watch(listener: () => void, onLeaving: () => void): Stop {
    const { page, key } = this;
    const onStorage = (event: Event) => ((event as StorageEvent).key ?? key) === key && listener();
    const onShow = (event: Event) => (event as PageTransitionEvent).persisted && listener();
    return stopAll([
      subscribeToEvent(page, 'storage', onStorage),
      subscribeToEvent(page, 'pageshow', onShow),
      subscribeToEvent(page, 'pagehide', onLeaving),
      subscribe(PAGE_TOPICS, `stored ${key}`, listener),
    ]);
  }

  private attempt<Result>(verb: string, action: (storage: Storage) => Result): Result {
    try {
      return action(this.page.localStorage);
    } catch (cause) {
      const problem = `cannot ${verb} ${quote(this.key)} in localStorage: ${(cause as Error).message}`;
      throw new Fault('storage', problem, { cause });
    }
  }
}

function backUpUnreadable(storage: Storage, key: string, text: string): void {
  const aside = `${key}:unread`;
  if ((storage.getItem(aside) ?? text) === text) storage.setItem(aside, text);
  else backUpUnreadable(storage, aside, text);
}
