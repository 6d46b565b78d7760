/** The kernels' shared memory, the blocks in it that hold factors, and the threads that work on it. */
import { kernelBase64 } from './kernels/build/kernels';
import type { MemoryLayout } from './memory-layout';
import { instantiate, startHelper } from './threads';

/** What kernels/index.ts exports for the calling thread. `block` is the address of a factor's block. */
export interface Kernels {
  attach(thread: number): void;
  currentTenant(): number;
  /** Returns 1 if the memory may be used again. */
  stopHelpers(): number;
  /** Scales the values. Returns -1, or a column that is all zero or not finite. */
  equilibrate(block: number): number;
  /** Returns the number of pivots that had to be replaced. */
  factorise(block: number): number;
  /** vector ← (L D Lᵀ)⁻¹ vector */
  substitute(block: number): void;
  /** vector ← rhs − A solution. Returns the backward error. */
  residual(block: number): number;
}

export const PAGE_BYTES = 65_536;
/** One page short of 4 GiB, so that the address just past the end is still a 32-bit number. */
export const MAX_PAGES = 65_535;
export const MAX_MEMORY_BYTES = MAX_PAGES * PAGE_BYTES;

/**
 * The garbage collector does not count shared memory, and would let that of one solver after another pile up.
 * So the next solver takes it over, if it is still there.
 */
const spareMemories: WeakRef<WebAssembly.Memory>[] = [];

let compiled: WebAssembly.Module | undefined;

export function kernelModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(Uint8Array.from(atob(kernelBase64), (c) => c.charCodeAt(0))));
}

/** Helpers keep the memory alive, so they are also ended when a solver is dropped without being disposed. */
const abandoned = new FinalizationRegistry<Kernels>((kernels) => kernels.stopHelpers());

export class Engine {
  readonly kernels: Kernels;
  readonly layout: MemoryLayout;
  private readonly memory: WebAssembly.Memory;
  private readonly freeBlocks: number[] = [];
  private blockCount = 0;

  constructor(layout: MemoryLayout, threadCount: number) {
    const module = kernelModule();
    const spare = spareMemories.pop()?.deref();
    const memory = spare ?? new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
    this.layout = layout;
    this.memory = memory;
    this.growTo(layout.workBytes);
    if (spare) layout.clear(memory.buffer);
    layout.write(memory.buffer);
    this.kernels = instantiate(module, memory) as unknown as Kernels;
    this.kernels.attach(0);
    abandoned.register(this, this.kernels, this);
    const tenant = this.kernels.currentTenant();
    for (let thread = 1; thread < threadCount; thread++) startHelper({ module, memory, thread, tenant });
  }

  stop(): void {
    if (this.kernels.stopHelpers()) spareMemories.push(new WeakRef(this.memory));
    abandoned.unregister(this);
  }

  takeBlock(): number {
    const free = this.freeBlocks.pop();
    if (free !== undefined) return free;
    const address = this.layout.workBytes + this.blockCount * this.layout.factorBytes;
    const end = address + this.layout.factorBytes;
    if (end > MAX_MEMORY_BYTES) {
      throw new RangeError(
        `The solver's 4 GiB of memory hold only ${this.blockCount} factor(s) of this matrix at once.`,
      );
    }
    this.growTo(end);
    this.blockCount++;
    return address;
  }

  returnBlock(address: number): void {
    this.freeBlocks.push(address);
  }

  numbers(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  integers(address: number, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, address, length);
  }

  private growTo(bytes: number): void {
    const missing = bytes - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
  }
}
