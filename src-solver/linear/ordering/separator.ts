/**
 * Vertex separators, and their improvement by moves that may go uphill for a while (Ashcraft and Liu,
 * "A partition improvement algorithm for generalized nested dissection").
 */
import type { Graph } from './graph';

/** The side of a vertex is 0, 1 or this. */
export const SEPARATOR = 2;

/** A cut keeps its separator's weight low, and shares the burdens evenly between its sides. */
export interface Part extends Graph {
  burdens: Int32Array;
}

export interface Cut {
  sides: Int8Array;
  /** The burdens of side 0 and side 1, and the weight of the separator. */
  weights: number[];
}

const MAX_PASSES = 12;

/** The separator's weight, raised as the sides grow unequal. */
export function cutCost(weights: number[]): number {
  const total = weights[0] + weights[1] + weights[SEPARATOR];
  const product = weights[0] * weights[1];
  if (product === 0) return Infinity;
  return (weights[SEPARATOR] * total * total) / (4 * product);
}

export function cheapestCut(cuts: Cut[]): Cut {
  return cuts.reduce((best, cut) => (cutCost(cut.weights) < cutCost(best.weights) ? cut : best));
}

function weightOn(graph: Part, vertex: number, side: number): number {
  return side === SEPARATOR ? graph.weights[vertex] : graph.burdens[vertex];
}

function weighCut(graph: Part, sides: Int8Array): Cut {
  const weights = [0, 0, 0];
  for (let vertex = 0; vertex < graph.size; vertex++)
    weights[sides[vertex]] += weightOn(graph, vertex, sides[vertex]);
  return { sides, weights };
}

/** Makes a cut from two halves that touch, by moving the rim of side 0 into the separator. */
export function cutBetweenHalves(graph: Part, sides: Int8Array): Cut {
  const { size, start, neighbours } = graph;
  for (let vertex = 0; vertex < size; vertex++) {
    if (sides[vertex] !== 0) continue;
    for (let edge = start[vertex], end = start[vertex + 1]; edge < end; edge++) {
      if (sides[neighbours[edge]] === 1) sides[vertex] = SEPARATOR;
    }
  }
  return weighCut(graph, sides);
}

/** Improves cuts of any graph of up to `capacity` vertices, reusing its work space. */
export class CutRefiner {
  /** By how much the separator would lighten if this vertex left it. */
  private readonly gains: Int32Array;
  /** The moves of a pass: v for a vertex that left the separator, ~v for one pulled into it. */
  private readonly moves: Int32Array;
  private readonly queue: GainQueue;

  constructor(capacity: number) {
    this.gains = new Int32Array(capacity);
    this.moves = new Int32Array(2 * capacity);
    this.queue = new GainQueue(capacity);
  }

  refine(graph: Part, cut: Cut): Cut {
    let side = cut.weights[0] < cut.weights[1] ? 0 : 1;
    for (let pass = 0, failures = 0; pass < MAX_PASSES && failures < 2; pass++) {
      failures = this.growSide(graph, cut, side) ? 0 : failures + 1;
      side = 1 - side;
    }
    return cut;
  }

  /** Pushes the separator away from `side`, and keeps the best cut met. Says whether that is a new one. */
  private growSide(graph: Part, { sides, weights }: Cut, side: number): boolean {
    const { moves, queue } = this;
    const { start, neighbours } = graph;
    const far = 1 - side;
    queue.clear();
    for (let v = sides.indexOf(SEPARATOR); v >= 0; v = sides.indexOf(SEPARATOR, v + 1)) {
      this.enqueue(graph, sides, v, far);
    }
    const patience = Math.min(2 * queue.length + 4, 400);
    let bestCost = cutCost(weights);
    let bestCount = 0;
    let count = 0;
    for (let sinceBest = 0; queue.length > 0 && sinceBest < patience; sinceBest++) {
      const vertex = queue.pop();
      sides[vertex] = side;
      weights[side] += graph.burdens[vertex];
      weights[SEPARATOR] -= graph.weights[vertex];
      moves[count++] = vertex;
      for (let edge = start[vertex], end = start[vertex + 1]; edge < end; edge++) {
        const pulled = neighbours[edge];
        if (sides[pulled] !== far) continue;
        sides[pulled] = SEPARATOR;
        weights[far] -= graph.burdens[pulled];
        weights[SEPARATOR] += graph.weights[pulled];
        moves[count++] = ~pulled;
        this.creditNeighbours(graph, sides, pulled);
        this.enqueue(graph, sides, pulled, far);
      }
      const cost = cutCost(weights);
      if (cost < bestCost) {
        bestCost = cost;
        bestCount = count;
        sinceBest = -1;
      }
    }
    while (count > bestCount) {
      const move = moves[--count];
      const vertex = move < 0 ? ~move : move;
      weights[sides[vertex]] -= weightOn(graph, vertex, sides[vertex]);
      sides[vertex] = move < 0 ? far : SEPARATOR;
      weights[sides[vertex]] += weightOn(graph, vertex, sides[vertex]);
    }
    return bestCount > 0;
  }

  private enqueue(
    { start, neighbours, weights }: Graph,
    sides: Int8Array,
    vertex: number,
    far: number,
  ): void {
    let gain = weights[vertex];
    for (let edge = start[vertex], end = start[vertex + 1]; edge < end; edge++) {
      if (sides[neighbours[edge]] === far) gain -= weights[neighbours[edge]];
    }
    this.gains[vertex] = gain;
    this.queue.push(vertex, gain);
  }

  private creditNeighbours({ start, neighbours, weights }: Graph, sides: Int8Array, pulled: number): void {
    for (let edge = start[pulled], end = start[pulled + 1]; edge < end; edge++) {
      const other = neighbours[edge];
      if (sides[other] !== SEPARATOR) continue;
      this.gains[other] += weights[pulled];
      this.queue.raise(other, this.gains[other]);
    }
  }
}

/** A binary heap of vertices, greatest gain first. */
class GainQueue {
  length = 0;
  private readonly vertices: Int32Array;
  private readonly gains: Int32Array;
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.vertices = new Int32Array(capacity);
    this.gains = new Int32Array(capacity);
    this.slots = new Int32Array(capacity);
  }

  clear(): void {
    this.length = 0;
  }

  push(vertex: number, gain: number): void {
    this.slots[vertex] = this.length++;
    this.raise(vertex, gain);
  }

  /** Among equal gains the latest goes first, so that a move is followed up where it was made. */
  raise(vertex: number, gain: number): void {
    let slot = this.slots[vertex];
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (this.gains[parent] > gain) break;
      this.place(slot, this.vertices[parent], this.gains[parent]);
      slot = parent;
    }
    this.place(slot, vertex, gain);
  }

  pop(): number {
    const { vertices, gains } = this;
    const top = vertices[0];
    const last = --this.length;
    let slot = 0;
    for (let child = 1; child < last; child = 2 * slot + 1) {
      if (child + 1 < last && gains[child + 1] > gains[child]) child++;
      if (gains[child] < gains[last]) break;
      this.place(slot, vertices[child], gains[child]);
      slot = child;
    }
    this.place(slot, vertices[last], gains[last]);
    return top;
  }

  private place(slot: number, vertex: number, gain: number): void {
    this.vertices[slot] = vertex;
    this.gains[slot] = gain;
    this.slots[vertex] = slot;
  }
}
