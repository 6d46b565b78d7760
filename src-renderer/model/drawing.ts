import type { Model } from '../../src-solver/model/schema';

export const ANALYSIS_NAMES: Record<Model['analysis'], string> = {
  'plane-strain': 'Plane strain',
  axisymmetric: 'Axisymmetric',
  '3d': '3D',
};
