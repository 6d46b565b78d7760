import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * What a request asks for below `/TOKEN/`, or null if it must be refused.
 *
 * The token is part of the path, not a cookie, because browsers send a cookie to every port of a host. Host is
 * checked against DNS rebinding, and Origin against other sites' pages.
 */
export function admit({ url = '', headers, socket }: IncomingMessage, token: string): string | null {
  const ownNames = ['127.0.0.1', 'localhost'].map((name) => `${name}:${socket.localPort}`);
  if (!ownNames.includes(headers.host ?? '')) return null;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return null;

  const [path] = url.split('?');
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(path.slice(0, prefix.length));
  return given.length === prefix.length && timingSafeEqual(given, prefix) ? path.slice(prefix.length) : null;
}
