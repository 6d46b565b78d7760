// The kernels' entry points, in AssemblyScript. ../engine.ts declares them for the caller.
import {
  awaitTask,
  claimTurn,
  clockIn,
  clockOut,
  finishTask,
  JOB_BLOCK,
  JOB_KIND,
  openJob,
  REPLACED_PIVOTS,
} from './control';
import { factorisePanel } from './factorise';
import {
  attach,
  header,
  indexAt,
  numberAt,
  panelAt,
  selectFactor,
  setNumber,
  sums,
  Task,
  taskAt,
  addToNumber,
} from './layout';
import { backwardError, residualPanel, scaleMatrix } from './matrix';
import { backwardPanel, forwardPanel, gatherForward } from './substitute';

export { awaitSignal, currentTenant, reportFailure, stopHelpers } from './control';
export { gatherLine, multiplyBlocks, scatterLine, solveLine } from './node-blocks';
export { attach } from './layout';

const FACTORISE = 0;
const FORWARD = 1;
const BACKWARD = 2;
const RESIDUAL = 3;

export function equilibrate(block: usize): i32 {
  selectFactor(block);
  return scaleMatrix();
}

export function factorise(block: usize): i32 {
  atomic.store<i32>(REPLACED_PIVOTS, 0);
  runJob(FACTORISE, block);
  return atomic.load<i32>(REPLACED_PIVOTS);
}

export function substitute(block: usize): void {
  runJob(FORWARD, block);
  runJob(BACKWARD, block);
}

export function residual(block: usize): f64 {
  runJob(RESIDUAL, block);
  return backwardError();
}

function runJob(kind: i32, block: usize): void {
  openJob(kind, block);
  takeTasks();
  for (let index: u32 = 0; index < header().taskCount; index++) awaitTask(index);
}

/** A helper's share of the open job, if there is one. Returns false once its solver has gone. */
export function help(thread: u32, tenant: i32): bool {
  const wanted = clockIn(tenant);
  if (wanted) {
    attach(thread);
    takeTasks();
  }
  clockOut();
  return wanted;
}

function takeTasks(): void {
  for (let turn = claimTurn(); turn >= 0; turn = claimTurn()) {
    const kind = load<i32>(JOB_KIND);
    const index: u32 = kind === BACKWARD ? downwardTask(turn) : turn;
    const task = taskAt(index);
    const isSubtree = index < header().subtreeCount;
    selectFactor(load<usize>(JOB_BLOCK));
    if (kind === FACTORISE) {
      for (let p = task.firstPanel; p <= task.lastPanel; p++) factorisePanel(panelAt(p));
    } else if (kind === BACKWARD) {
      sweepDownward(task, isSubtree);
    } else if (kind === FORWARD && !isSubtree) {
      gatherForward(panelAt(task.lastPanel));
    } else {
      sweepUpward(task, kind);
    }
    finishTask(task);
  }
}

/** From the root down to the subtrees, and those largest first. */
function downwardTask(turn: u32): u32 {
  const singles = header().taskCount - header().subtreeCount;
  return turn < singles ? header().taskCount - 1 - turn : turn - singles;
}

/** A task never finishes before its parent, even where none of its rows are the parent's. */
function sweepDownward(task: Task, isSubtree: bool): void {
  if (task.parent >= 0 && isSubtree) awaitTask(task.parent);
  for (let p = task.lastPanel + 1; p > task.firstPanel; p--) backwardPanel(panelAt(p - 1));
  if (task.parent >= 0) awaitTask(task.parent);
}

/** Sums for rows outside a task pass up the tree through its output, so no two threads add to one number. */
function sweepUpward(task: Task, kind: i32): void {
  for (let index = task.firstChild; index >= 0; index = taskAt(index).sibling) {
    awaitTask(index);
    takeOutput(taskAt(index));
  }
  for (let p = task.firstPanel; p <= task.lastPanel; p++) {
    if (kind === FORWARD) forwardPanel(panelAt(p));
    else residualPanel(panelAt(p));
  }
  giveOutput(task);
}

function takeOutput(child: Task): void {
  const panel = panelAt(child.lastPanel);
  for (let i: u32 = 0; i < panel.below; i++)
    addToNumber(sums, indexAt(panel.rows, i), numberAt(child.output, i));
}

function giveOutput(task: Task): void {
  const panel = panelAt(task.lastPanel);
  for (let i: u32 = 0; i < panel.below; i++) {
    const row = indexAt(panel.rows, i);
    setNumber(task.output, i, numberAt(sums, row));
    setNumber(sums, row, 0);
  }
}
