/** A WebAssembly memory for the arrays that kernels/node-blocks.ts sweeps. An array's address is its `byteOffset`. */
import { kernelModule, MAX_PAGES, PAGE_BYTES } from '../engine';
import { instantiate } from '../threads';

type Kernel = (...numbersAndAddresses: number[]) => void;

export class BlockMemory {
  private readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
  readonly kernels = instantiate(kernelModule(), this.memory) as Record<
    'multiplyBlocks' | 'gatherLine' | 'solveLine' | 'scatterLine',
    Kernel
  >;

  numbers(length: number): Float64Array {
    const address = this.take(8 * length);
    return new Float64Array(this.memory.buffer, address, length);
  }

  integers(length: number): Int32Array {
    const address = this.take(4 * length);
    return new Int32Array(this.memory.buffer, address, length);
  }

  /** Shared memory grows in place, so earlier arrays stay good. The first page is the kernels' own. */
  private take(bytes: number): number {
    return PAGE_BYTES * this.memory.grow(Math.ceil(bytes / PAGE_BYTES));
  }
}
