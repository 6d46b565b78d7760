import { formatDuration } from '../../../src-solver/figures/format';
import type { Quantities } from '../../../src-solver/figures/quantities';
import type { Pass, Remeshing } from '../../../src-solver/results/types';
import type { Column } from '../../ui/types';

const UNKNOWNS: Column<{ unknowns: number }> = {
  heading: 'Unknowns',
  numeric: true,
  text: ({ unknowns }) => String(unknowns),
};

export function passName(passes: Pass[], index: number): string {
  const last = passes.findLastIndex(({ role }) => role === 'result');
  const role = passes[index].role === 'check' ? 'Check' : index === last ? 'Result' : 'Superseded';
  return `${index + 1}. ${role}`;
}

export function passColumns(passes: Pass[], units: Quantities): Column<Pass>[] {
  return [
    { heading: 'Pass', text: (pass) => passName(passes, passes.indexOf(pass)) },
    UNKNOWNS,
    {
      heading: 'Error',
      unit: '%',
      numeric: true,
      text: (pass) => units.number(pass.estimatedError, 'percent', 2),
    },
    {
      heading: 'Settlement',
      unit: units.symbol('displacement'),
      numeric: true,
      text: (pass) => units.number(pass.largestSettlement, 'displacement', 5),
    },
    { heading: 'Took', numeric: true, text: ({ seconds }) => formatDuration(seconds) },
  ];
}

export function meshColumns(meshes: Remeshing[], units: Quantities): Column<Remeshing>[] {
  const error = (heading: string, key: 'displacementError' | 'pressureError'): Column<Remeshing> => ({
    heading,
    unit: '%',
    numeric: true,
    text: (mesh) => units.number(mesh[key], 'percent', 2),
  });
  return [
    { heading: 'Mesh', text: (mesh) => `Mesh ${meshes.indexOf(mesh) + 1}` },
    { heading: 'From', numeric: true, text: ({ time }) => units.instant(time, 3) },
    UNKNOWNS,
    error('η movement', 'displacementError'),
    error('η pressure', 'pressureError'),
  ];
}
