import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export interface PageFile {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Svelte and the chart library write style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Names as the bundler writes them. No dot may lead and nothing is decoded, so no path can climb out. */
const PLAIN_NAME = /^[\w-][\w.-]*$/;

/** A file of the built page, by its path in an address without the leading slash; null if there is none. */
export async function readPageFile(folder: string, path: string): Promise<PageFile | null> {
  const names = (path || 'index.html').split('/');
  const type = CONTENT_TYPES[extname(names[names.length - 1])];
  if (!type || !names.every((name) => PLAIN_NAME.test(name))) return null;
  const body = await readFile(join(folder, ...names)).catch(() => null);
  return (
    body && {
      body,
      headers: {
        'Content-Type': type,
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
        'Referrer-Policy': 'no-referrer',
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Resource-Policy': 'same-origin',
        'Cache-Control': 'no-store',
      },
    }
  );
}
