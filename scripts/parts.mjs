// The parts of the build. Each is made again only when the contents of its sources change.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { withLock } from './lock.mjs';
import { out, root } from './project.mjs';

/**
 * @typedef {object} Part
 * @property {string[]} sources Files and folders, from the root.
 * @property {string} output The folder that the part fills.
 * @property {() => Promise<unknown>} make
 */

const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'electron.vite.config.ts'];
const KERNELS = 'src-solver/linear/kernels';

/** @type {Record<string, Part>} */
export const parts = {
  kernels: {
    sources: [KERNELS, 'scripts/build-kernels.mjs'],
    output: join(root, KERNELS, 'build'),
    make: async () => (await import('./build-kernels.mjs')).buildKernels(),
  },
  resources: {
    sources: ['resources'],
    output: join(out, 'resources'),
    make: copyResources,
  },
  main: {
    sources: ['src-main', 'src-solver', 'resources', 'scripts/build-kernels.mjs', ...SETTINGS],
    output: join(out, 'main'),
    make: () => bundle('main').then(reachPackages),
  },
  preload: {
    sources: ['src-main/electron', ...SETTINGS],
    output: join(out, 'preload'),
    make: () => bundle('preload'),
  },
  renderer: {
    sources: [
      'src-renderer',
      'src-main/api.ts',
      ...['model', 'results', 'fem', 'mesh'].map((layer) => `src-solver/${layer}`),
      'resources',
      ...SETTINGS,
    ],
    output: join(out, 'renderer'),
    make: () => bundle('renderer'),
  },
};

/**
 * Makes a part if it is missing or stale.
 * @param {string} name
 * @returns {Promise<void>}
 */
export async function refresh(name) {
  const { sources, output, make } = parts[name];
  const stamp = join(output, '.sources');
  /** @type {(digest: string) => boolean} */
  const isBuilt = (digest) => fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest;
  if (isBuilt(digestOf(sources))) return;

  // The bundler empties its output folder, so those locks lie one level up.
  await withLock(join(name === 'kernels' ? output : out, `.${name}.lock`), async () => {
    const digest = digestOf(sources);
    if (isBuilt(digest)) return;
    console.error(`Building ${name}…`);
    fs.rmSync(stamp, { force: true });
    await make();
    fs.writeFileSync(stamp, digest);
  });
}

/** @type {(sources: string[]) => string} */
function digestOf(sources) {
  const hash = createHash('sha1');
  for (const file of sources.flatMap((source) => filesIn(join(root, source)))) {
    hash.update(relative(root, file)).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** @type {(path: string) => string[]} */
function filesIn(path) {
  const found = fs.statSync(path, { throwIfNoEntry: false });
  if (!found || path === parts.kernels.output) return [];
  if (!found.isDirectory()) return [path];
  return fs
    .readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** @type {(name: 'main' | 'preload' | 'renderer') => Promise<void>} */
async function bundle(name) {
  // What `electron-vite build` does, for one part.
  process.env.NODE_ENV_ELECTRON_VITE = 'production';
  const [{ resolveConfig }, { build }] = await Promise.all([import('electron-vite'), import('vite')]);
  const configFile = join(root, 'electron.vite.config.ts');
  const { config } = await resolveConfig({ configFile, logLevel: 'warn' }, 'build', 'production');
  await build({ ...config?.[name], configFile: false });
}

/** @type {() => Promise<void>} */
async function copyResources() {
  fs.rmSync(parts.resources.output, { recursive: true, force: true });
  fs.cpSync(join(root, 'resources'), parts.resources.output, { recursive: true });
}

/**
 * Lets a build outside the checkout load as ES modules and find the native addons.
 * @returns {void}
 */
function reachPackages() {
  if (out === join(root, 'out')) return;
  fs.writeFileSync(join(out, 'main/package.json'), '{ "type": "module" }\n');
  const link = join(out, 'node_modules');
  if (!fs.existsSync(link)) fs.symlinkSync(join(root, 'node_modules'), link, 'junction');
}
