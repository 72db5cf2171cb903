import type { Data } from '../../core/base/index.js';
import {
  CHANNEL,
  Fault,
  type Stop,
  publish,
  quote,
  stopAll,
  subscribe,
  subscribeToEvent,
} from '../../core/messages/index.js';
import { readEntry, writeEntry } from './format.js';

/** One key of `localStorage`. Each method throws a `storage` fault that says what went wrong. */
export class Entry {
  constructor(
    private readonly page: Window,
    readonly key: string,
  ) {}

  /** The encoded values. */
  read(): Data {
    return this.attempt('read', (storage) => {
      const text = storage.getItem(this.key);
      return text === null ? {} : readEntry(text);
    });
  }

  /** Keeps the entry's other names. Text that cannot be read is first put aside. */
  write(name: string, value: unknown): void {
    const { key } = this;
    this.attempt('store', (storage) => {
      let others: Data = {};
      try {
        others = this.read();
      } catch {
        putAside(storage, key, storage.getItem(key)!);
      }
      storage.setItem(key, writeEntry({ ...others, [name]: value }));
    });
  }

  /** The browser tells other tabs of a write, but not the other scopes of this page. */
  announce(): void {
    publish(CHANNEL, `stored ${this.key}`);
  }

  /** Hears of writes by other tabs and by this page, and of a return to a page that heard none. */
  watch(listener: () => void, onLeaving: () => void): Stop {
    const { page, key } = this;
    const onStorage = (event: Event) => ((event as StorageEvent).key ?? key) === key && listener();
    const onShow = (event: Event) => (event as PageTransitionEvent).persisted && listener();
    return stopAll([
      subscribeToEvent(page, 'storage', onStorage),
      subscribeToEvent(page, 'pageshow', onShow),
      subscribeToEvent(page, 'pagehide', onLeaving),
      subscribe(CHANNEL, `stored ${key}`, listener),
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

function putAside(storage: Storage, key: string, text: string): void {
  const aside = `${key}:unread`;
  if ((storage.getItem(aside) ?? text) === text) storage.setItem(aside, text);
  else putAside(storage, aside, text);
}
