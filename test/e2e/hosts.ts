// Starts the built application: in Electron where its binary is present, else in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page, PlaywrightWorkerArgs } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium, rootFlags } from '../../src-main/browser/chromium';
import { findElectron } from '../../src-main/electron/binary';
import { appPaths } from '../../src-main/paths';

type Playwright = PlaywrightWorkerArgs['playwright'];

export interface Started {
  page: Page;
  chooseFile(path: string, action: () => Promise<unknown>): Promise<void>;
  stop(): Promise<void>;
}

export interface Starter {
  kind: 'electron' | 'browser';
  /** `watch` gets the page as early as the host allows. */
  start(home: string, file: string | undefined, watch: (page: Page) => void): Promise<Started>;
  close(): Promise<void>;
}

const VIEWPORT = { width: 1440, height: 900 };
/**
 * Drawing in software gives the same pixels on every computer. Only WebGL goes through SwiftShader: for the
 * rest of the page, an imitated graphics card is far slower than none.
 */
const FLAGS = [
  ...CHROMIUM_FLAGS,
  '--use-angle=swiftshader',
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
];
const DISABLED_FEATURES = [
  // Each new window would load its address bar's lists as web pages, and start a spare process.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's, of which these steady the page and keep the browser off the network.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  'msForceBrowserSignIn',
  'msEdgeUpdateLaunchServicesPreferredVersion',
];

export async function chooseHost(playwright: Playwright): Promise<Starter> {
  const electron = process.env.OEDO_HOST === 'browser' ? undefined : findElectron();
  return electron ? inElectron(playwright, electron) : inChromium(playwright);
}

function inElectron(playwright: Playwright, executablePath: string): Starter {
  return {
    kind: 'electron',
    close: async () => {},
    async start(home, file, watch) {
      const app = await playwright._electron.launch({
        executablePath,
        args: [appPaths().electron, ...FLAGS, ...rootFlags(), ...(file ? [file] : [])],
        env: { ...process.env, OEDO_HOME: home },
      });
      const page = await app.firstWindow();
      watch(page);
      await page.setViewportSize(VIEWPORT);
      return {
        page,
        stop: () => app.close(),
        async chooseFile(path, action) {
          // Playwright cannot reach a native dialog, so the answer is put in its place.
          await app.evaluate(({ dialog }, filePath) => {
            dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
            dialog.showSaveDialog = async () => ({ canceled: false, filePath });
          }, path);
          await action();
        },
      };
    },
  };
}

async function inChromium(playwright: Playwright): Promise<Starter> {
  const executablePath = findChromium() ?? playwright.chromium.executablePath();
  const args = [...FLAGS, `--disable-features=${DISABLED_FEATURES.join()}`];
  const browser = await playwright.chromium.launch({ executablePath, args });
  return {
    kind: 'browser',
    close: () => browser.close(),
    async start(home, file, watch) {
      const server = await startServing(home, file);
      const context = await browser.newContext({
        viewport: VIEWPORT,
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      const page = await context.newPage();
      const stop = () => context.close().finally(server.stop);
      watch(page);
      await page.goto(server.address).catch((error) => stop().then(() => Promise.reject(error)));
      return {
        page,
        stop,
        async chooseFile(path, action) {
          await action();
          const name = page.getByRole('dialog').getByLabel('File name');
          await name.fill(path);
          await name.press('Enter');
          await name.waitFor({ state: 'hidden' });
        },
      };
    },
  };
}

async function startServing(home: string, file?: string) {
  const cli = join(dirname(appPaths().worker), 'cli.js');
  const server = spawn(process.execPath, [cli, 'serve', ...(file ? [file] : [])], {
    env: { ...process.env, OEDO_HOME: home },
  });
  let messages = '';
  server.stderr.on('data', (text) => (messages += text));
  const ended = once(server, 'close');
  const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), ended.then(() => [])]);
  if (!address) throw new Error(`oedo serve did not start. Has \`npm run build\` been run?\n${messages}`);
  return {
    address: address as string,
    async stop() {
      server.kill();
      await ended;
    },
  };
}
