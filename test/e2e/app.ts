// The fixture for every end-to-end test: `test('…', async ({ oedo }) => { await oedo.page… })`.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { chooseHost, type Starter, type Started } from './hosts';

export { expect };

export class Oedo {
  /** What the page has logged as an error or thrown. A test that expects some must empty the list. */
  readonly errors: string[] = [];
  private running: Started | undefined;

  constructor(
    private readonly starter: Starter,
    /** OEDO_HOME. */
    readonly home: string,
    /** An empty folder for the test's own files. */
    readonly folder: string,
  ) {}

  get kind() {
    return this.starter.kind;
  }

  get isRunning() {
    return this.running !== undefined;
  }

  /** A new page after each restart. */
  get page(): Page {
    return this.running!.page;
  }

  /** Closes Oedo as a user would and starts it again, with `file` on its command line if one is given. */
  async restart(file?: string): Promise<Page> {
    await this.stop();
    this.running = await this.starter.start(this.home, file, (page) => {
      page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
      page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    });
    return this.page;
  }

  /** Does `action`, and answers the open or save dialog that it brings up with `path`. */
  chooseFile(path: string, action: () => Promise<unknown>): Promise<void> {
    return this.running!.chooseFile(path, action);
  }

  async stop(): Promise<void> {
    await this.running?.stop();
    this.running = undefined;
  }
}

export const test = base.extend<{ oedo: Oedo; unstarted: Oedo }, { starter: Starter }>({
  starter: [
    async ({ playwright }, use) => {
      const starter = await chooseHost(playwright);
      await use(starter);
      await starter.close();
    },
    { scope: 'worker' },
  ],

  // For a test that begins with `restart(file)`, and has no use for the start screen.
  unstarted: async ({ starter }, use, info) => {
    const scratch = await mkdtemp(join(tmpdir(), 'oedo-e2e-'));
    const oedo = new Oedo(starter, join(scratch, 'home'), join(scratch, 'files'));
    await mkdir(oedo.folder);
    try {
      await use(oedo);
      if (info.status !== info.expectedStatus && oedo.isRunning)
        await oedo.page.screenshot({ path: info.outputPath('end.png') });
    } finally {
      await oedo.stop();
      await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
    }
    expect(oedo.errors, 'errors in the console').toEqual([]);
  },

  oedo: async ({ unstarted }, use) => {
    await unstarted.restart();
    await use(unstarted);
  },
});
