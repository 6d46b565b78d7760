import type { Graph } from './graph';

/**
 * Orders a few vertices of a graph by exact minimum degree, on bit sets. Neighbours outside the set lie in
 * separators that are eliminated later, and count towards the degree.
 */
export class MinimumDegree {
  private readonly graph: Graph;
  /** The bit that stands for each vertex in or beside the set, else -1. */
  private readonly bitOf: Int32Array;
  private readonly vertexOf: Int32Array;
  private readonly degrees: Int32Array;
  private sets = new Int32Array(0);

  constructor(graph: Graph) {
    this.graph = graph;
    this.bitOf = new Int32Array(graph.size).fill(-1);
    this.vertexOf = new Int32Array(graph.size);
    this.degrees = new Int32Array(graph.size);
  }

  reorder(vertices: Int32Array): void {
    const size = vertices.length;
    if (size < 2) return;
    const words = this.fillSets(vertices);
    const { sets, degrees } = this;
    for (let step = 0; step < size; step++) {
      let pivot = 0;
      for (let i = 1; i < size; i++) if (degrees[i] < degrees[pivot]) pivot = i;
      vertices[step] = this.vertexOf[pivot];
      degrees[pivot] = ELIMINATED;
      sets[pivot * words + (pivot >> 5)] &= ~(1 << pivot);
      for (let i = 0; i < size; i++) {
        if ((sets[pivot * words + (i >> 5)] & (1 << i)) === 0) continue;
        sets[i * words + (pivot >> 5)] &= ~(1 << pivot);
        let degree = 0;
        for (let word = 0; word < words; word++)
          degree += countBits((sets[i * words + word] |= sets[pivot * words + word]));
        degrees[i] = degree;
      }
    }
  }

  /** Gives each vertex the set of itself and its neighbours. Returns the words in a set. */
  private fillSets(vertices: Int32Array): number {
    const { bitOf, vertexOf } = this;
    const { start, neighbours } = this.graph;
    const size = vertices.length;
    vertexOf.set(vertices);
    for (let i = 0; i < size; i++) bitOf[vertices[i]] = i;
    let bits = size;
    for (let i = 0; i < size; i++) {
      for (let edge = start[vertices[i]]; edge < start[vertices[i] + 1]; edge++) {
        if (bitOf[neighbours[edge]] >= 0) continue;
        vertexOf[bits] = neighbours[edge];
        bitOf[neighbours[edge]] = bits++;
      }
    }
    const words = (bits + 31) >> 5;
    if (this.sets.length < size * words) this.sets = new Int32Array(2 * size * words);
    const sets = this.sets.fill(0, 0, size * words);
    for (let i = 0; i < size; i++) {
      sets[i * words + (i >> 5)] |= 1 << i;
      for (let edge = start[vertices[i]]; edge < start[vertices[i] + 1]; edge++) {
        const bit = bitOf[neighbours[edge]];
        sets[i * words + (bit >> 5)] |= 1 << bit;
      }
      this.degrees[i] = start[vertices[i] + 1] - start[vertices[i]] + 1;
    }
    for (let bit = 0; bit < bits; bit++) bitOf[vertexOf[bit]] = -1;
    return words;
  }
}

const ELIMINATED = 2 ** 30 - 1;

function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
