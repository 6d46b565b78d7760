import { createBirpc } from 'birpc';
import { z } from 'zod';
import type { Api, ApiEvent, Dialogs, MenuCommand } from '../api';
import { toFailure } from '../failure';

type PageEvent = ApiEvent | { type: 'command'; command: MenuCommand };

/** The host's end of the conversation with one page. */
export interface Link {
  /** Takes a message from the page. False if it is not one of the protocol's. */
  receive(message: unknown): boolean;
  emit(event: PageEvent): void;
  /** Dialogs that the page draws. They count as cancelled if it goes away. */
  dialogs: Dialogs;
  close(): void;
}

const envelope = z.union([
  z.object({ t: z.literal('q'), i: z.string().optional(), m: z.string(), a: z.array(z.unknown()) }),
  z.object({ t: z.literal('s'), i: z.string(), r: z.unknown().optional(), e: z.unknown().optional() }),
]);

/** Answers a page's calls from `api`, whose services check the arguments. */
export function linkPage(api: Api, post: (message: unknown) => void): Link {
  let deliver: (message: unknown) => void;
  const rpc = createBirpc<Dialogs & { emit(event: PageEvent): void }, object>(
    {},
    {
      post,
      on: (handler) => void (deliver = handler),
      eventNames: ['emit'],
      timeout: -1,
      resolver:
        (method: string) =>
        (...args: unknown[]) =>
          call(api, method, args),
      // A reply that cannot be sent means that the page has gone, which is no fault of the host's.
      onGeneralError: () => true,
    },
  );
  const asPath = (answer: Promise<unknown>): Promise<string | null> =>
    answer.then(
      (path) => (typeof path === 'string' ? path : null),
      () => null,
    );
  return {
    receive(message) {
      const parsed = envelope.safeParse(message);
      if (parsed.success) deliver(parsed.data);
      return parsed.success;
    },
    emit: (event) => void rpc.emit(event).catch(() => {}),
    dialogs: {
      chooseOpenPath: (request) => asPath(rpc.chooseOpenPath(request)),
      chooseSavePath: (request) => asPath(rpc.chooseSavePath(request)),
    },
    close: () => rpc.$close(),
  };
}

/** Rejects with plain data, because neither transport keeps an Error's own fields. */
async function call(api: Api, method: string, args: unknown[]): Promise<unknown> {
  try {
    if (!Object.hasOwn(api, method)) throw new Error(`Oedo has no call named "${method}".`);
    return await Reflect.apply(api[method as keyof Api], api, args);
  } catch (error) {
    throw toFailure(error);
  }
}
