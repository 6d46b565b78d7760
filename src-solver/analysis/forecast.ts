/** Which solver a run will use and how much memory it will take, before anything is assembled. */
import { findPattern } from '../fem/assemble';
import type { Space } from '../fem/mixed/space';
import type { BiotSpace } from '../formulations/formulation';
import { DirectSolver } from '../linear/direct-solver';
import { MAX_MEMORY_BYTES } from '../linear/engine';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import { isLinear } from '../model/stages';
import { formatCount } from '../model/wording';
import type { Discretisation } from './discretise';

export type SolverKind = 'direct' | 'iterative';

export interface Forecast {
  solver: SolverKind;
  /** The peak of the whole process, bytes. */
  memory: number;
}

/** A run that would take more is refused, bytes. */
const MOST_MEMORY = 16e9;

/** The process with no model in it, bytes. */
export const BASE_BYTES = 150e6;
/** Beside the factors: bytes for each entry of the matrix, and for each unknown. Fitted a little above measured peaks. */
const BYTES = {
  linear: { direct: [44, 600], iterative: [30, 1400] },
  staged: { direct: [80, 1000], iterative: [70, 1600] },
};

/** Throws InputError for a mesh that is too large. */
export function forecastRun(
  model: Model,
  { space, mixed }: Pick<Discretisation, 'space' | 'mixed'>,
): Forecast {
  const linear = isLinear(model);
  const { matrix, factor, coarseFactor, pressureFactor } = countEntries(space);
  if (mixed) return forecastMixed(mixed.space, pressureFactor);
  const directBytes = (linear ? 1 : 2) * 8 * (factor + matrix) + 12 * matrix;
  const coarseBytes = 9 * coarseFactor;
  const { solver: wanted } = model.method;
  const solver = wanted !== 'auto' ? wanted : directBytes < MAX_MEMORY_BYTES ? 'direct' : 'iterative';
  requireAddressable(solver, solver === 'direct' ? directBytes : coarseBytes, space.size);

  const [perEntry, perUnknown] = BYTES[linear ? 'linear' : 'staged'][solver];
  const factors = solver === 'direct' ? (linear ? 8 : 16) * factor : coarseBytes + 32 * pressureFactor;
  const memory = Math.round(BASE_BYTES + perEntry * matrix + perUnknown * space.size + factors);
  if (memory > MOST_MEMORY) {
    throw tooLarge(
      space.size,
      `about ${formatMemory(memory)} of memory, and the limit is ${formatMemory(MOST_MEMORY)}. Use a coarser mesh.`,
    );
  }
  return { solver, memory };
}

/** The other formulations have only the direct solver. `vertexFactor` is the size of a factor of the vertices alone. */
function forecastMixed({ cells, fields, size }: Space, vertexFactor: number): Forecast {
  const { dimension } = cells.mesh;
  // By the corners of a vertex, an edge, a face: how many a cell has, and how many a separator has for each vertex.
  const inCell = dimension === 2 ? [3, 3] : [4, 6, 4];
  const onSeparator = dimension === 2 ? [1, 1] : [1, 3, 2];
  let [separating, width] = [0, 0];
  for (const { places, choice, element } of Object.values(fields)) {
    width += places.length;
    for (const { length } of places) {
      if (length <= dimension) separating += onSeparator[length - 1] / inCell[length - 1];
      else if (choice.isMultiplier && !element.numbers) separating += dimension - 1;
    }
  }
  const matrix = 0.35 * cells.count * width ** 2;
  const factor = separating ** 2 * vertexFactor + matrix / 2;
  const directBytes = 8 * factor + 20 * matrix;
  if (directBytes > MAX_MEMORY_BYTES) {
    const need = `about ${(directBytes / 2 ** 30).toFixed(1)} GiB of memory for the factor, and the limit is 4 GiB.`;
    throw tooLarge(size, `${need} Use a coarser mesh, or the taylor-hood formulation.`);
  }
  return { solver: 'direct', memory: Math.round(BASE_BYTES + 70 * matrix + 900 * size + 8 * factor) };
}

/** Refuses a mesh whose factors WebAssembly cannot address. */
export function requireAddressable(solver: SolverKind, bytes: number, unknowns: number): void {
  if (bytes <= MAX_MEMORY_BYTES) return;
  const [factor, remedy] =
    solver === 'direct'
      ? ["the direct solver's factors", ', or leave method.solver out']
      : ["the iterative solver's coarse factor", ''];
  throw tooLarge(
    unknowns,
    `${(bytes / 2 ** 30).toFixed(1)} GiB of memory for ${factor}, and the limit is 4 GiB. Use a coarser mesh${remedy}.`,
  );
}

export function formatMemory(bytes: number): string {
  return bytes < 995e6 ? `${10 * Math.ceil(bytes / 1e7)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

function tooLarge(unknowns: number, need: string): InputError {
  return new InputError([{ path: ['mesh'], message: `its ${formatCount(unknowns)} unknowns need ${need}` }]);
}

/**
 * Estimates the entries of the matrix and of each factor. Only the vertices are ordered, which is quick: every
 * other factor has the same separators, with more unknowns to each of their vertices.
 */
function countEntries(
  space: BiotSpace,
): Record<'matrix' | 'factor' | 'coarseFactor' | 'pressureFactor', number> {
  const { displacement, pressure, drain } = space.fields;
  const { components } = displacement;
  const pattern = findPattern(pressure.cellNodes, pressure.element.nodes.length, pressure.size);
  const signs = new Int8Array(pressure.size).fill(1);
  const { factorEntries } = new DirectSolver(pattern, { signs, positions: pressure.positions }).plan;
  const pressures = drain ? 2 : 1;
  const quadratic = displacement.size > components * pressure.size;
  const onSeparator = components * (quadratic ? 2 ** (components - 1) : 1) + pressures;
  const perRow = quadratic ? (components === 3 ? 48 : 15) : 14 * onSeparator;
  return {
    matrix: perRow * space.size,
    factor: onSeparator ** 2 * factorEntries,
    coarseFactor: components ** 2 * factorEntries,
    pressureFactor: pressures ** 2 * factorEntries,
  };
}
