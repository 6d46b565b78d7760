// The window in Chromium, driven by the bare DevTools protocol. Playwright would inspect each WebSocket message,
// which takes longer than the work being timed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CHROMIUM_FLAGS, findChromium, rootFlags } from '../../src-main/browser/chromium';
import { here } from './measure';

/** Calls over Chromium's pipe, where each message is JSON ended by a zero byte. */
function caller(browser) {
  const waiting = new Map();
  let [unread, lastId] = ['', 0];
  browser.stdio[4].setEncoding('utf8').on('data', (text) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop();
    for (const message of messages.map((json) => JSON.parse(json))) waiting.get(message.id)?.(message);
  });
  browser.on('exit', () =>
    waiting.forEach((answer) => answer({ error: { message: 'Chromium has ended.' } })),
  );
  return (method, params = {}, sessionId = undefined) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result),
      );
      browser.stdio[3].write(`${JSON.stringify({ id: lastId, method, params, sessionId })}\0`);
    });
}

/** Starts Oedo at its start screen, with its own files and Chromium's under `folder`. */
export async function openWindow(folder) {
  const chromium = findChromium();
  if (!chromium) throw new Error('This part needs Chromium: apt-get install chromium');
  const server = spawn(process.execPath, [here('../../scripts/oedo.mjs'), 'serve'], {
    env: { ...process.env, OEDO_HOME: join(folder, 'home') },
  });
  const flags = ['--headless', '--remote-debugging-pipe', '--window-size=1440,900'];
  const browser = spawn(
    chromium,
    [...CHROMIUM_FLAGS, ...rootFlags(), ...flags, `--user-data-dir=${join(folder, 'profile')}`],
    { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] },
  );
  const ended = [server, browser].map((child) => once(child, 'exit'));
  const call = caller(browser);
  const close = async () => {
    for (const child of [browser, server]) child.kill();
    await Promise.all(ended);
  };
  try {
    const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), ended[0].then(() => [])]);
    if (!url) throw new Error('oedo serve did not start.');
    const { targetId } = await call('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await call('Target.attachToTarget', { targetId, flatten: true });
    const send = (method, params) => call(method, params, sessionId);
    await send('Page.navigate', { url });
    const evaluate = async (expression) => {
      const answer = await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
      return answer.result.value;
    };
    return { send, evaluate, close };
  } catch (error) {
    await close();
    throw error;
  }
}
