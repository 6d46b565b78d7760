/** The helper threads, and the solver's only use of Node. */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

export interface HelperData {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  /** The thread's number; the caller is thread 0. */
  thread: number;
  /** Which of the memory's successive solvers the helper works for. */
  tenant: number;
}

// Given as text, so that it needs no file of its own under a test runner, in a bundle or in an archive.
const HELPER_SOURCE = `
  const { module: kernelModule, memory, thread, tenant } = require('node:worker_threads').workerData;
  const words = new Int32Array(memory.buffer);
  const sleepWhile = (address, value, milliseconds) => Atomics.wait(words, address >>> 2, value, milliseconds);
  const kernels = new WebAssembly.Instance(kernelModule, { env: { memory }, control: { sleepWhile } }).exports;
  try {
    let signal = kernels.awaitSignal(0);
    while (kernels.help(thread, tenant)) signal = kernels.awaitSignal(signal);
  } catch {
    kernels.reportFailure();
  }
`;

/** The calling thread's instance of the kernels, made as a helper makes its own. */
export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): WebAssembly.Exports {
  const words = new Int32Array(memory.buffer);
  const sleepWhile = (address: number, value: number, milliseconds: number): string =>
    Atomics.wait(words, address >>> 2, value, milliseconds);
  return new WebAssembly.Instance(module, { env: { memory }, control: { sleepWhile } }).exports;
}

export function coreCount(): number {
  return availableParallelism();
}

/**
 * Starts a helper without waiting for it. It sleeps between jobs, and ends when the kernels tell it to or
 * when the thread that started it ends. One that cannot start takes no tasks, and the caller does them.
 */
export function startHelper(workerData: HelperData): void {
  try {
    const worker = new Worker(HELPER_SOURCE, { eval: true, workerData, execArgv: [] });
    worker.on('error', () => undefined);
    worker.unref();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_INIT_FAILED') throw error;
  }
}
