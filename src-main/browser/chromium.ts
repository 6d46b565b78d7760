import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPLICATIONS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** OEDO_BROWSER if it is set, or else an installed Chromium, Chrome or Edge. */
export function findChromium(): string | undefined {
  return process.env.OEDO_BROWSER || candidates().find(isFile);
}

function candidates(): string[] {
  const { PATH = '', LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  if (process.platform === 'win32')
    return inEach([LOCALAPPDATA, PROGRAMFILES, programFiles32], WINDOWS_PROGRAMS);
  const onPath = inEach(PATH.split(delimiter), COMMANDS);
  if (process.platform !== 'darwin') return onPath;
  const bundles = MAC_APPLICATIONS.map((name) => `${name}.app/Contents/MacOS/${name}`);
  return [...inEach(['/Applications', join(homedir(), 'Applications')], bundles), ...onPath];
}

function inEach(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Chromium, Electron's included, will not start as root with its sandbox on. */
export function rootFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Keep the browser off the network, and let it draw in software where there is no graphics card. */
export const CHROMIUM_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--enable-unsafe-swiftshader',
];
