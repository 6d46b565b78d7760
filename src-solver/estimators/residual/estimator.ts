import type { Estimator, Setting } from '../estimator';

const TERMS = [
  { name: 'equilibrium', label: 'Equilibrium in cells' },
  { name: 'traction', label: 'Traction on sides' },
  { name: 'balance', label: 'Water balance in cells' },
  { name: 'flux', label: 'Flow across sides' },
];

export function residualEstimator({ head }: Setting): Estimator {
  return {
    label: 'Residual',
    terms: TERMS,
    estimate: () => new Float32Array(TERMS.length * head.mesh.cellRegion.length),
  };
}
