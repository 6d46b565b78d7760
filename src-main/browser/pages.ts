import { EventEmitter } from 'node:events';
import { Encoder } from 'cbor-x/index-no-eval';
import type { WebSocket } from 'ws';
import type { Api, Dialogs, Emit } from '../api';
import { linkPage, type Link } from '../transport/link';

/** WebSocket's closing code for a message that cannot be understood. */
const INVALID_MESSAGE = 1007;

/** CBOR carries typed arrays as their bytes, and keeps NaN and undefined, which JSON loses. */
const cbor = new Encoder({ useRecords: false, mapsAsObjects: true, tagUint8Array: true });

/** The pages connected to the browser host. They all show the one open project. */
export class Pages extends EventEmitter<{ change: [count: number] }> {
  private readonly links = new Set<Link>();
  /** The page last heard from, which is where the user is. */
  private active: Link | undefined;

  readonly broadcast: Emit = (event) => this.links.forEach((link) => link.emit(event));

  readonly dialogs: Dialogs = {
    chooseOpenPath: async (request) => this.active?.dialogs.chooseOpenPath(request) ?? null,
    chooseSavePath: async (request) => this.active?.dialogs.chooseSavePath(request) ?? null,
  };

  add(socket: WebSocket, api: Api): void {
    const link = linkPage(api, (message) => socket.send(cbor.encode(message)));
    socket.on('message', (data: Buffer) => {
      this.active = link;
      if (!link.receive(decode(data))) socket.close(INVALID_MESSAGE);
    });
    // ws closes the socket itself after an error, such as a message past the limit.
    socket.on('error', () => link.close());
    socket.on('close', () => {
      link.close();
      this.links.delete(link);
      this.emit('change', this.links.size);
    });
    this.links.add(link);
    this.emit('change', this.links.size);
  }
}

function decode(data: Buffer): unknown {
  try {
    return cbor.decode(data);
  } catch {
    return null;
  }
}
