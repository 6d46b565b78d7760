import { resolve } from 'node:path';
import { appPaths } from '../paths';
import { createServices } from '../services';
import { Pages } from './pages';
import { startServer } from './server';

export interface ServeOptions {
  /** A project or model to open at once. */
  file?: string;
  port?: number;
}

/** Shows the page at `address`. It resolves when the user has finished, and tidies up when `stop` aborts. */
export type Viewer = (address: string, pages: Pages, stop: AbortSignal) => Promise<void>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Prints the application's address, and serves it until the process is told to stop. */
export function serve(options: ServeOptions): Promise<void> {
  return serveTo(printAddress, options);
}

export const printAddress: Viewer = (address, _pages, stop) => {
  console.log(address);
  console.error('Open this address in a browser on this computer. Press Ctrl+C to stop Oedo.');
  return new Promise((done) => (stop.aborted ? done() : stop.addEventListener('abort', () => done())));
};

/** Runs the browser host for as long as the viewer lasts, then closes the project. */
export async function serveTo(viewer: Viewer, { file, port }: ServeOptions): Promise<void> {
  const paths = appPaths();
  const pages = new Pages();
  const services = createServices({ paths, dialogs: pages.dialogs, emit: pages.broadcast });
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  // npm passes on a Ctrl+C that has already arrived, so a second signal must not cut the closing short.
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    if (file) await services.api.openProject(resolve(file));
    const server = await startServer({ api: services.api, pages, renderer: paths.renderer, port });
    await viewer(server.address, pages, stopping.signal).finally(server.close);
  } finally {
    await services.close();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
