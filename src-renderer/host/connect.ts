import { createBirpc } from 'birpc';
import type { Api, ApiEvent, Dialogs, Failure, MenuCommand } from '../../src-main/api';
import { openChannel } from './channel';

export type HostEvent =
  | ApiEvent
  | { type: 'command'; command: MenuCommand }
  /** The host has gone, and every call now fails. `message` is fit to show. */
  | { type: 'disconnected'; message: string };

type EventOf<Type extends HostEvent['type']> = Extract<HostEvent, { type: Type }>;

export interface Host {
  /** A call that fails rejects with an Error that is also a `Failure`. */
  api: Api;
  kind: 'electron' | 'browser';
  /** Returns the function that stops listening. */
  on<Type extends HostEvent['type']>(type: Type, handler: (event: EventOf<Type>) => void): () => void;
  /** The browser host has no native dialogs, and asks the page for them. Electron never calls these. */
  provideDialogs(dialogs: Dialogs): void;
  /** Where a dropped file lies; null if the host cannot tell. */
  pathOf(file: File): string | null;
}

const GONE =
  'Oedo has stopped, so this window can no longer save or run anything. Start Oedo again to carry on.';

function asError({ name, message, problems = [] }: Failure): Error & Failure {
  return Object.assign(new Error(message), { name, problems });
}

export async function connect(): Promise<Host> {
  const channel = await openChannel().catch(() => Promise.reject(new Error(GONE)));
  const listeners = new EventTarget();
  const emit = (detail: HostEvent): void =>
    void listeners.dispatchEvent(new CustomEvent(detail.type, { detail }));
  let dialogs: Dialogs | undefined;

  const page: Dialogs & { emit: typeof emit } = {
    emit,
    chooseOpenPath: async (request) => dialogs?.chooseOpenPath(request) ?? null,
    chooseSavePath: async (request) => dialogs?.chooseSavePath(request) ?? null,
  };
  // No time limit: a call may wait on a dialog for as long as the user likes.
  const rpc = createBirpc<Record<string, (...args: unknown[]) => unknown>, typeof page>(page, {
    post: channel.post,
    on: channel.onMessage,
    timeout: -1,
  });
  channel.onClose(() => {
    rpc.$close();
    emit({ type: 'disconnected', message: GONE });
  });

  async function call(method: string, args: unknown[]): Promise<unknown> {
    try {
      return await rpc.$call(method, ...args);
    } catch (failure) {
      throw asError(
        rpc.$closed ? { name: 'Disconnected', message: GONE, problems: [] } : (failure as Failure),
      );
    }
  }

  return {
    api: new Proxy({} as Api, {
      // With a `then`, the proxy would be taken for a promise.
      get: (_, method) =>
        typeof method === 'string' && method !== 'then'
          ? (...args: unknown[]) => call(method, args)
          : undefined,
    }),
    kind: channel.kind,
    on(type, handler) {
      const listener = (event: Event): void => handler((event as CustomEvent).detail);
      listeners.addEventListener(type, listener);
      return () => listeners.removeEventListener(type, listener);
    },
    provideDialogs: (given) => void (dialogs = given),
    pathOf: channel.pathOf,
  };
}
