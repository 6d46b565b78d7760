// How threads meet: a job is a pass over all tasks, which threads claim in turn from one word.
import { header, Task, taskAt } from './layout';

/** The tasks not yet claimed. It runs below zero as threads find none left. */
const UNCLAIMED: usize = 64;
/** Helpers sleep until this changes. */
const SIGNAL: usize = 68;
/** The memory outlives a solver. This counts its solvers, and a helper ends when its own has gone. */
const TENANT: usize = 72;
const HELPERS_AT_WORK: usize = 76;

const JOB_NUMBER: usize = 128;
export const JOB_KIND: usize = 132;
export const JOB_BLOCK: usize = 136;
const JOB_PAGES: usize = 140;
const HELPER_FAILED: usize = 144;
export const REPLACED_PIVOTS: usize = 192;

/** Some tens of microseconds: most waits within a job are shorter than going to sleep and waking. */
const SPINS = 40000;
const FAILURE_POLL_MILLISECONDS: f64 = 100;

/** Atomics.wait, from the host: WebAssembly's own wait hangs now and then under Node 20's baseline compiler. */
declare function sleepWhile(address: usize, value: i32, milliseconds: f64): void;

/** The memory's size as this thread last saw it. */
let pagesSeen = 0;

export function openJob(kind: i32, block: usize): void {
  store<i32>(JOB_NUMBER, load<i32>(JOB_NUMBER) + 1);
  store<i32>(JOB_KIND, kind);
  store<usize>(JOB_BLOCK, block);
  store<i32>(JOB_PAGES, memory.size());
  atomic.store<i32>(UNCLAIMED, header().taskCount);
  wakeHelpers();
}

function wakeHelpers(): void {
  atomic.add<i32>(SIGNAL, 1);
  atomic.notify(SIGNAL, -1);
}

/** The next turn in the open job, or -1 when none is left. The job cannot change until that task is finished. */
export function claimTurn(): i32 {
  const unclaimed = atomic.sub<i32>(UNCLAIMED, 1);
  if (unclaimed <= 0) return -1;
  // A thread learns only some time later that shared memory has grown; growing it by nothing asks at once.
  if (pagesSeen < load<i32>(JOB_PAGES)) pagesSeen = memory.grow(0);
  return header().taskCount - unclaimed;
}

export function currentTenant(): i32 {
  return atomic.load<i32>(TENANT);
}

/** Sleeps unless there has been a signal since `lastSignal`, and returns the latest. */
export function awaitSignal(lastSignal: i32): i32 {
  sleepWhile(SIGNAL, lastSignal, Infinity);
  return atomic.load<i32>(SIGNAL);
}

/** Counts a helper in before it looks at the tenant, so that `stopHelpers` cannot miss it. */
export function clockIn(tenant: i32): bool {
  atomic.add<i32>(HELPERS_AT_WORK, 1);
  return currentTenant() === tenant;
}

export function clockOut(): void {
  atomic.sub<i32>(HELPERS_AT_WORK, 1);
}

export function finishTask(task: Task): void {
  atomic.store<i32>(changetype<usize>(task), load<i32>(JOB_NUMBER));
  atomic.notify(changetype<usize>(task), -1);
}

export function awaitTask(index: u32): void {
  const flag = changetype<usize>(taskAt(index));
  const job = load<i32>(JOB_NUMBER);
  for (let spin = 0; spin < SPINS; spin++) if (atomic.load<i32>(flag) === job) return;
  for (let seen = atomic.load<i32>(flag); seen !== job; seen = atomic.load<i32>(flag)) {
    if (atomic.load<i32>(HELPER_FAILED)) unreachable();
    sleepWhile(flag, seen, FAILURE_POLL_MILLISECONDS);
  }
}

/** Tells the helpers to end. Says whether the memory is fit for another solver, which none of them will touch. */
export function stopHelpers(): bool {
  atomic.add<i32>(TENANT, 1);
  while (!atomic.load<i32>(HELPER_FAILED)) {
    const atWork = atomic.load<i32>(HELPERS_AT_WORK);
    if (atWork === 0) break;
    sleepWhile(HELPERS_AT_WORK, atWork, 1);
  }
  wakeHelpers();
  return !atomic.load<i32>(HELPER_FAILED);
}

/** Makes the threads that wait for this helper's task fail, where they would wait for ever. */
export function reportFailure(): void {
  atomic.store<i32>(HELPER_FAILED, 1);
}
