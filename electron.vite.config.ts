import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

const root = import.meta.dirname;
const out = resolve(process.env.OEDO_OUT || resolve(root, 'out'));

export default defineConfig({
  main: {
    // Pure JavaScript is bundled: loading a few files is much quicker than walking node_modules.
    build: {
      outDir: resolve(out, 'main'),
      emptyOutDir: true,
      target: 'node20.19',
      externalizeDeps: false,
      rolldownOptions: {
        input: {
          cli: resolve(root, 'src-main/cli/main.ts'),
          worker: resolve(root, 'src-main/runs/worker.ts'),
          electron: resolve(root, 'src-main/electron/main.ts'),
        },
        // Native addons: SQLite under both its names, and the optional accelerators of ws.
        // pdfmake and fontkit read data files that lie beside their own code.
        // fflate declares its own `require`, which clashes with the one that the bundler adds.
        external: [/^better-sqlite3/, 'fflate', 'bufferutil', 'utf-8-validate', 'pdfmake', 'fontkit'],
        // Chunks lie beside the entries, so that paths.ts finds the build from whichever one holds it.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      outDir: resolve(out, 'preload'),
      emptyOutDir: true,
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: resolve(root, 'src-main/electron/preload.ts') },
        // A sandboxed preload script cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: resolve(root, 'src-renderer'),
    plugins: [svelte({ configFile: false })],
    build: {
      outDir: resolve(out, 'renderer'),
      emptyOutDir: true,
      // The browser host may meet an older Chromium than Electron's.
      target: 'chrome120',
      minify: true,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: resolve(root, 'src-renderer/index.html'), checks: { bundlerTimings: false } },
    },
  },
});
