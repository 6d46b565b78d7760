import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError } from '../../src-solver/model/problems';
import type { Api } from '../api';
import { readPageFile } from '../transport/page-files';
import { admit } from './admit';
import type { Pages } from './pages';

/** The largest message from a page, bytes. A dropped project crosses whole. */
const MESSAGE_LIMIT = 256 * 2 ** 20;

export interface ServerOptions {
  api: Api;
  pages: Pages;
  /** The folder of the built page. */
  renderer: string;
  /** Any free port if not given. */
  port?: number;
  messageLimit?: number;
}

export interface LoopbackServer {
  /** The page's address, token included. */
  address: string;
  close(): Promise<void>;
}

/** Serves the page and the contract to this computer alone. */
export async function startServer(options: ServerOptions): Promise<LoopbackServer> {
  const { api, pages, renderer, port = 0, messageLimit = MESSAGE_LIMIT } = options;
  const token = randomBytes(24).toString('hex');
  const server = createServer((request, response) => void answer(request, response, token, renderer));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: messageLimit });

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admit(request, token) !== 'socket')
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n', () => socket.destroy());
    else sockets.handleUpgrade(request, socket, head, (opened) => pages.add(opened, api));
  });
  await listen(server, port);

  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      sockets.clients.forEach((socket) => socket.terminate());
      await closed;
    },
  };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    const cause = code === 'EADDRINUSE' ? 'is in use' : 'is reserved';
    const message = `Port ${port} ${cause}. Choose another, or give none to take any free port.`;
    throw new InputError([{ path: [], message }]);
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  token: string,
  renderer: string,
): Promise<void> {
  const say = (status: number, text: string): void =>
    void response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);

  // Browsers ask for this unbidden, and log an error if it is refused.
  if (request.url === '/favicon.ico') return say(204, '');
  const path = admit(request, token);
  if (path === null) return say(403, 'Open the whole address that Oedo printed when it started.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return say(405, 'Only GET is allowed.');
  const file = await readPageFile(renderer, path);
  if (!file) return say(404, path ? 'There is no such page.' : 'The window is not built. Run: npm run build');
  response.writeHead(200, file.headers).end(file.body);
}
