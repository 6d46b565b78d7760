import { Encoder } from 'cbor-x/index-no-eval';

/** What src-main/electron/preload.ts puts on the window. */
interface Bridge {
  post(message: unknown): void;
  onMessage(handler: (message: unknown) => void): void;
  pathOf(file: File): string | null;
}

/** Carries messages between the page and its host. */
export interface Channel extends Bridge {
  kind: 'electron' | 'browser';
  onClose(handler: () => void): void;
}

export async function openChannel(): Promise<Channel> {
  const { oedoBridge } = globalThis as { oedoBridge?: Bridge };
  return oedoBridge ? overBridge(oedoBridge) : overSocket();
}

function overBridge(bridge: Bridge): Channel {
  return {
    ...bridge,
    kind: 'electron',
    post: (message) => bridge.post(withoutProxies(message)),
    // Electron's window cannot outlive its host.
    onClose: () => {},
  };
}

/** Svelte's state is made of proxies, which Electron cannot clone. */
function withoutProxies(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(withoutProxies);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutProxies(item)]));
}

async function overSocket(): Promise<Channel> {
  // The page's address holds the token, so a relative address carries it too.
  const socket = new WebSocket(new URL('socket', location.href).href.replace(/^http/, 'ws'));
  socket.binaryType = 'arraybuffer';
  await new Promise((resolve, reject) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('error', reject);
  });
  const cbor = new Encoder({ useRecords: false, mapsAsObjects: true, tagUint8Array: true });
  return {
    kind: 'browser',
    post: (message) => socket.send(cbor.encode(message) as Uint8Array<ArrayBuffer>),
    onMessage: (handler) =>
      socket.addEventListener('message', ({ data }) => handler(cbor.decode(new Uint8Array(data)))),
    onClose: (handler) => socket.addEventListener('close', handler),
    pathOf: () => null,
  };
}
